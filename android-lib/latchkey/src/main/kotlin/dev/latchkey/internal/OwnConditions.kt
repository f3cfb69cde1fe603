package dev.latchkey.internal

import dev.latchkey.Condition
import dev.latchkey.LatchkeyConfiguration
import java.lang.ref.WeakReference
import java.util.concurrent.ConcurrentHashMap

/** The app's own conditions by name, since that is all that the core and saved state know of them. */
internal object OwnConditions {
    private val made = ConcurrentHashMap<String, WeakReference<Condition>>()

    fun add(condition: Condition): Condition = condition.also { made[it.name] = WeakReference(it) }

    /** The one made last, as an earlier one may belong to an activity that has been replaced. */
    fun find(name: String, configuration: LatchkeyConfiguration): Condition? =
        made[name]?.get() ?: configuration.conditions.firstOrNull { it.name == name }
}
