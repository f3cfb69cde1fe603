package dev.latchkey

import android.content.Context
import androidx.startup.Initializer

/**
 * Starts watching activities, through androidx.startup. It reads no file and loads no native code.
 *
 * An app that removes it from the manifest, or that asks from a second process, calls [Latchkey.get] in
 * `Application.onCreate` instead.
 */
public class LatchkeyInitializer : Initializer<Latchkey> {
    /** Calls [Latchkey.get]. */
    override fun create(context: Context): Latchkey = Latchkey.get(context)

    /** None. */
    override fun dependencies(): List<Class<out Initializer<*>>> = emptyList()
}
