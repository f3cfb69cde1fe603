package dev.latchkey.testing

import android.app.Activity
import dev.latchkey.testing.robolectric.ActivityRecord
import dev.latchkey.testing.robolectric.OperatingSystem

/** One activity through all its instances, as Android keeps it. */
public class Task<A : Activity> internal constructor(
    private val record: ActivityRecord,
    private val system: OperatingSystem,
) {
    /** The present instance. */
    @Suppress("UNCHECKED_CAST")
    public val activity: A get() = checkNotNull(record.activity) {
        "The activity has no instance now. Show it first."
    } as A

    /** Whether it has an instance now. */
    public val isAlive: Boolean get() = record.activity != null

    /** What covers this activity, if that is Android's. */
    public val cover: OnScreen? get() = system.run {
        settle()
        coverOf(record)
    }

    /** The user comes to this task. An activity that was destroyed is restored from its saved state. */
    public fun show(): Unit = act { system.bringToFront(record) }

    /** The user goes to the home screen, or to another app. */
    public fun leave(): Unit = act { record.isShown = false }

    /** The configuration changes, so the activity is recreated. */
    public fun rotate(): Unit = act(record::recreate)

    /** The user leaves, and Android destroys the activity to save memory. */
    public fun discard(): Unit = act(record::discard)

    /** The user closes it for good. */
    public fun finish(): Unit = act { activity.finish() }

    private fun act(action: () -> Unit) {
        system.settle()
        action()
        system.settle()
    }
}
