package dev.latchkey.internal

import dev.latchkey.Condition
import dev.latchkey.LatchkeyConfiguration
import dev.latchkey.RequestScope
import dev.latchkey.StrategyHooks
import dev.latchkey.internal.ffi.CodeResult
import dev.latchkey.internal.ffi.Effect
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.OpId
import dev.latchkey.requirementNamed
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.launch
import java.lang.ref.WeakReference
import java.util.concurrent.ConcurrentHashMap
import kotlin.coroutines.AbstractCoroutineContextElement
import kotlin.coroutines.CoroutineContext

/** The app's own conditions and hooks by name, since that is all that the core and saved state know of them. */
internal class AppCode(private val configuration: () -> LatchkeyConfiguration) {
    /** The one used last wins, as an earlier one may belong to an activity that has been replaced. */
    private val used = ConcurrentHashMap<String, WeakReference<Any>>()

    fun note(code: Any?) {
        when (code) {
            is Condition -> if (code.check != null) used[code.name] = WeakReference(code)
            is StrategyHooks -> used[code.key] = WeakReference(code)
        }
    }

    fun condition(name: String): Condition =
        used[name]?.get() as? Condition ?: configuration().conditions.firstOrNull { it.name == name }
            ?: error(
                "There is no condition \"$name\" in this process. Name it in LatchkeyConfiguration.Builder.condition.",
            )

    private fun hooks(key: String): StrategyHooks =
        used[key]?.get() as? StrategyHooks ?: configuration().hooks.firstOrNull { it.key == key }
            ?: error("There are no hooks \"$key\" in this process. Name them in LatchkeyConfiguration.Builder.hooks.")

    /** Runs the resolver or hook that [effect] calls for, and replies to the core. */
    fun run(op: OpId, effect: Effect, scope: RequestScope, dispatcher: CoroutineDispatcher, driver: Driver): Job =
        CoroutineScope(dispatcher + InsideRequest).launch {
            val reply = try {
                Input.CodeReturned(op, if (call(effect, scope)) CodeResult.GO_ON else CodeResult.STOP)
            } catch (_: CancellationException) {
                Input.CodeReturned(op, CodeResult.CANCELLED)
            } catch (failure: Throwable) {
                driver.platform.log(LogLevel.Error, "The app's own code threw", failure)
                Input.Failed(op)
            }
            driver.send(reply)
        }

    private suspend fun call(effect: Effect, scope: RequestScope): Boolean {
        when (effect) {
            is Effect.Resolve -> condition(effect.requirement).resolver?.invoke(scope)

            is Effect.RunAfterHook -> with(hooks(effect.hooks)) { scope.afterResult(effect.outcome.toPublic()) }

            is Effect.RunBeforeHook -> return with(hooks(effect.hooks)) {
                scope.beforeLaunch(effect.requirements.map(::requirementNamed))
            }

            else -> Unit
        }
        return true
    }
}

internal val StrategyHooks.key: String get() = name.trim().lowercase().wellFormed()

/** Marks the coroutine of a resolver or hook. */
internal object InsideRequest : AbstractCoroutineContextElement(Key) {
    object Key : CoroutineContext.Key<InsideRequest>
}
