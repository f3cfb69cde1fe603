package dev.latchkey.internal

import dev.latchkey.RequestScope
import dev.latchkey.StrategyHooks
import dev.latchkey.internal.ffi.CodeResult
import dev.latchkey.internal.ffi.Effect
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.OpId
import dev.latchkey.requirementNamed
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch
import kotlin.coroutines.AbstractCoroutineContextElement
import kotlin.coroutines.CoroutineContext

/**
 * Suspending code of the app's, which returns whether to go on. Only a resolver or a hook makes one, so R8 takes the
 * machinery of coroutines out of an app that has neither.
 */
internal class Routine(private val code: suspend RequestScope.(Effect) -> Boolean) {
    /** Replies to the core when it is over. */
    fun start(op: OpId, effect: Effect, scope: RequestScope, driver: Driver): Job =
        CoroutineScope(driver.platform.dispatcher + InsideRequest).launch {
            val result = try {
                if (scope.code(effect)) CodeResult.GO_ON else CodeResult.STOP
            } catch (_: CancellationException) {
                CodeResult.CANCELLED
            } catch (failure: Throwable) {
                return@launch driver.failAppCode(op, failure)
            }
            driver.send(Input.CodeReturned(op, result))
        }
}

internal fun routineOf(resolve: suspend RequestScope.() -> Unit): Routine = Routine {
    resolve()
    true
}

internal fun routineOf(hooks: StrategyHooks): Routine = Routine { effect ->
    with(hooks) {
        if (effect is Effect.RunAfterHook) afterResult(effect.outcome.toPublic())
        effect !is Effect.RunBeforeHook || beforeLaunch(effect.requirements.map(::requirementNamed))
    }
}

internal fun Driver.failAppCode(op: OpId, failure: Throwable) {
    platform.log(LogLevel.Error, "The app's own code threw", failure)
    send(Input.Failed(op))
}

/** Marks the coroutine of a resolver or hook. */
internal object InsideRequest : AbstractCoroutineContextElement(Key) {
    object Key : CoroutineContext.Key<InsideRequest>
}
