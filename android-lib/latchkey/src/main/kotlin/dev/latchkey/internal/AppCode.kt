package dev.latchkey.internal

import dev.latchkey.Condition
import dev.latchkey.LatchkeyConfiguration
import dev.latchkey.RequestScope
import dev.latchkey.StrategyHooks
import dev.latchkey.internal.ffi.Effect
import dev.latchkey.internal.ffi.OpId
import kotlinx.coroutines.Job
import java.lang.ref.WeakReference
import java.util.concurrent.ConcurrentHashMap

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

    /** Starts the resolver or hook that [effect] calls for, unless it cannot be found. Either way the core is told. */
    fun run(op: OpId, effect: Effect, scope: RequestScope, driver: Driver): Job? = try {
        when (effect) {
            is Effect.Resolve -> checkNotNull(condition(effect.requirement).resolver)
            is Effect.RunBeforeHook -> hooks(effect.hooks).routine
            is Effect.RunAfterHook -> hooks(effect.hooks).routine
            else -> null
        }?.start(op, effect, scope, driver)
    } catch (missing: IllegalStateException) {
        driver.failAppCode(op, missing)
        null
    }
}

internal val StrategyHooks.key: String get() = name.trim().lowercase().wellFormed()
