package dev.latchkey.media

import android.content.Context
import androidx.startup.Initializer

/** Starts watching activities. An app that removes it calls [LatchkeyMedia.get] in `Application.onCreate` instead. */
public class MediaInitializer : Initializer<LatchkeyMedia> {
    /** Calls [LatchkeyMedia.get]. */
    override fun create(context: Context): LatchkeyMedia = LatchkeyMedia.get(context)

    /** None. */
    override fun dependencies(): List<Class<out Initializer<*>>> = emptyList()
}
