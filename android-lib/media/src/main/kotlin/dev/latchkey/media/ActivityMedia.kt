@file:JvmName("ActivityMedia")

package dev.latchkey.media

import androidx.activity.ComponentActivity
import dev.latchkey.media.internal.MediaRegistration

/**
 * Registers [callback] under [key], which must be unique within this activity. Call it on the main thread, as a
 * property or in `onCreate`: it then gets its results after rotation and process death.
 */
public fun ComponentActivity.registerForMedia(key: String, callback: MediaCallback): MediaLauncher =
    MediaRegistration(key, this, { this }, callback).also(lifecycle::addObserver)
