@file:JvmName("FragmentMedia")

package dev.latchkey.media

import androidx.fragment.app.Fragment
import dev.latchkey.media.internal.MediaRegistration

/** As for an activity. The key must be unique within this fragment; two fragments of one class do not clash. */
public fun Fragment.registerForMedia(key: String, callback: MediaCallback): MediaLauncher =
    MediaRegistration(key, this, ::requireActivity, callback).also(lifecycle::addObserver)
