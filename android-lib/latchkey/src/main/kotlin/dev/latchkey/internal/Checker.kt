package dev.latchkey.internal

import dev.latchkey.AccessStatus
import dev.latchkey.Condition
import dev.latchkey.Ending
import dev.latchkey.Outcome
import dev.latchkey.Requirement
import dev.latchkey.internal.ffi.Held
import dev.latchkey.internal.ffi.HostId
import dev.latchkey.internal.ffi.Item
import dev.latchkey.internal.ffi.Reading
import dev.latchkey.internal.ffi.Request
import dev.latchkey.requirementNamed
import java.util.concurrent.ConcurrentHashMap

/**
 * Reads the device, and says what can be said without the core: everything but "denied" and "blocked".
 * Grants are never cached. A test keeps these answers equal to the core's.
 */
internal class Checker(
    private val platform: Platform,
    private val appCode: AppCode,
    private val onGrantSeen: (String) -> Unit,
) {
    private val device: Device = platform.device
    private val needs = ConcurrentHashMap<String, Need>()

    fun need(id: String): Need? = needs[id] ?: Need.of(id, device)?.also { needs[id] = it }

    fun isGranted(id: String): Boolean = need(id)?.names?.all(::isHeld) ?: false

    fun isHeld(name: String): Boolean = check(name) == Held.YES

    fun status(id: String): AccessStatus {
        val need = need(id) ?: return AccessStatus.Unavailable
        val missing = need.names.map { read(it, null, withRationale = false) }.filter { it.held != Held.YES }
        return when {
            missing.isEmpty() -> AccessStatus.Granted

            !device.declared.containsAll(need.declarations) -> AccessStatus.Undeclared

            missing.any { it.held == Held.ABSENT } -> AccessStatus.Unavailable

            missing.any { it.held == Held.UNKNOWN } -> AccessStatus.Unknown

            need.limited.any(::isHeld) && need.unlessHeld.none(::isHeld) &&
                missing.none { it.name in need.unlessMissing } -> AccessStatus.Partial

            missing.any { it.isRestricted } -> AccessStatus.Restricted

            else -> AccessStatus.Askable
        }
    }

    /** The outcome of a request that has nothing to ask for, unless something is to hear of it in the core. */
    fun outcomeIfHeld(request: Request, payload: String?): Outcome? {
        val isWatched = platform.configuration.let { it.transitionListener != null || it.recordsJournal }
        if (isWatched || request.name != null || request.strategy.hooks != null) return null
        val statuses = LinkedHashMap<Requirement, AccessStatus>()
        for (item in request.items) {
            val status = status(item)
            if (status != AccessStatus.Granted && (request.asksForMore || !isMet(item, status))) return null
            statuses[requirementNamed(item.requirement)] = status
        }
        return Outcome(Ending.Completed, true, statuses, payload, emptyList())
    }

    /**
     * The outcome of a request that the core did not take. A named one is not whole until the core has filled it in.
     */
    fun outcome(request: Request, ending: Ending, payload: String?, isWhole: Boolean = request.name == null): Outcome {
        val statuses = request.items.associateWith(::status)
        val isSatisfied = isWhole && statuses.all { (item, status) -> item.isOptional || isMet(item, status) }
        return Outcome(
            ending,
            isSatisfied,
            statuses.mapKeys { requirementNamed(it.key.requirement) },
            payload,
            emptyList(),
        )
    }

    fun read(name: String, host: HostId?, withRationale: Boolean = true): Reading {
        if (name == "window:elsewhere") {
            return Reading(name, if (device.isUserElsewhere(host)) Held.YES else Held.NO, null, false)
        }
        val held = check(name)
        if (held != Held.NO || isSwitch(name)) return Reading(name, held, null, false)
        return try {
            val rationale = if (withRationale) device.rationale(name, host) else null
            Reading(name, if (device.isGrantable(name)) Held.NO else Held.ABSENT, rationale, device.isRestricted(name))
        } catch (failure: RuntimeException) {
            Reading(name, unknown(name, failure), null, false)
        }
    }

    private fun status(item: Item): AccessStatus {
        val applies = device.api.toUInt() in (item.minApi ?: 0u)..(item.maxApi ?: UInt.MAX_VALUE)
        return if (applies) status(item.requirement) else AccessStatus.Granted
    }

    private fun isMet(item: Item, status: AccessStatus): Boolean =
        status == AccessStatus.Granted || need(item.requirement)?.isMetBy(status) == true

    private fun check(name: String): Held = try {
        when {
            !Condition.isOwn(name) -> device.check(name).also { if (it == Held.YES) onGrantSeen(name) }
            appCode.condition(name).check?.isMet() == true -> Held.YES
            else -> Held.NO
        }
    } catch (failure: Exception) {
        unknown(name, failure)
    }

    private fun unknown(name: String, failure: Exception): Held {
        platform.log(LogLevel.Warning, "Could not check $name", failure)
        return Held.UNKNOWN
    }
}
