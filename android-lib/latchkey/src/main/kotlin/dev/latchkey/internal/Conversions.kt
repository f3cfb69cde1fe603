package dev.latchkey.internal

import dev.latchkey.AccessRequest
import dev.latchkey.AccessStatus
import dev.latchkey.Ending
import dev.latchkey.FailureReason
import dev.latchkey.LatchkeyConfiguration
import dev.latchkey.Mistake
import dev.latchkey.Outcome
import dev.latchkey.SkipReason
import dev.latchkey.Strategy
import dev.latchkey.WithoutActivity
import dev.latchkey.internal.ffi.Explain
import dev.latchkey.internal.ffi.Failure
import dev.latchkey.internal.ffi.Item
import dev.latchkey.internal.ffi.Request
import dev.latchkey.internal.ffi.Skip
import dev.latchkey.internal.ffi.Text
import dev.latchkey.requirementNamed
import dev.latchkey.internal.ffi.AccessStatus as CoreStatus
import dev.latchkey.internal.ffi.Ending as CoreEnding
import dev.latchkey.internal.ffi.Mistake as CoreMistake
import dev.latchkey.internal.ffi.Outcome as CoreOutcome
import dev.latchkey.internal.ffi.Strategy as CoreStrategy

// Between the public types and the generated ones, which stay out of the API.

/** With [testsPredicates], an item whose predicate fails is given a range of levels that no device is in. */
internal fun AccessRequest.toCore(configuration: LatchkeyConfiguration, testsPredicates: Boolean = true): Request {
    val coreItems = items.map { item ->
        val applies = !testsPredicates || item.predicates.all { it.isMet() }
        val maxApi = if (applies) item.maxApi.takeIf { it < Int.MAX_VALUE } else 0
        Item(
            item.requirement.name.wellFormed(),
            item.isOptional,
            text(item.because),
            item.minApi.takeIf {
                it > 0
            }?.toUInt(),
            maxApi?.toUInt(),
        )
    }
    return Request(
        coreItems,
        (strategy ?: configuration.defaultStrategy).toCore(),
        asksForMore,
        withoutActivity == WithoutActivity.Skip,
    )
}

/** Half of a surrogate pair, as cutting a string can leave, has no UTF-8 form. It becomes a question mark. */
internal fun String.wellFormed(): String = if (any(Char::isSurrogate)) String(toByteArray()) else this

private fun text(value: Any?): Text? = when (value) {
    is Int -> Text.Resource(value)
    is String -> Text.Plain(value.wellFormed())
    else -> null
}

private fun Strategy.toCore(): CoreStrategy {
    val coreExplain = when (explain) {
        Strategy.Explain.Never -> Explain.NEVER
        Strategy.Explain.WhenAdvised -> Explain.WHEN_ADVISED
        Strategy.Explain.Always -> Explain.ALWAYS
    }
    return CoreStrategy(coreExplain, offersSettings)
}

internal fun CoreOutcome.toPublic(): Outcome {
    val byRequirement = statuses.associate { requirementNamed(it.requirement) to it.status.toPublic() }
    return Outcome(ending.toPublic(), isSatisfied, byRequirement, payload, missingManifestLines)
}

internal fun CoreStatus.toPublic(): AccessStatus = when (this) {
    CoreStatus.Granted -> AccessStatus.Granted
    CoreStatus.Partial -> AccessStatus.Partial
    CoreStatus.Askable -> AccessStatus.Askable
    CoreStatus.Denied -> AccessStatus.Denied
    is CoreStatus.Blocked -> AccessStatus.Blocked(certain)
    CoreStatus.Restricted -> AccessStatus.Restricted
    CoreStatus.Unavailable -> AccessStatus.Unavailable
    CoreStatus.Undeclared -> AccessStatus.Undeclared
    CoreStatus.Unknown -> AccessStatus.Unknown
}

internal fun CoreEnding.toPublic(): Ending = when (this) {
    CoreEnding.Completed -> Ending.Completed

    CoreEnding.Declined -> Ending.Declined

    CoreEnding.Cancelled -> Ending.Cancelled

    is CoreEnding.Skipped -> Ending.Skipped(
        when (v1) {
            Skip.NO_ACTIVITY -> SkipReason.NoActivity
            Skip.REPEAT -> SkipReason.Repeat
        },
    )

    is CoreEnding.Failed -> Ending.Failed(
        when (v1) {
            Failure.NO_DIALOG -> FailureReason.NoDialog
            Failure.APP_CODE -> FailureReason.AppCode
            Failure.FAULT -> FailureReason.CoreFault
        },
    )
}

internal fun CoreMistake.toPublic(): Mistake = Mistake(
    requirementNamed(requirement),
    levels.map {
        it.toInt()
    },
    message,
)
