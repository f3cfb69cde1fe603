package dev.latchkey.media.internal

import android.content.Context
import android.net.Uri
import androidx.core.content.FileProvider
import dev.latchkey.media.MediaFile
import java.io.File

// The two folders of res/xml/latchkey_media_paths.xml. All of this touches the disk.

/** Captures and private copies, until the app deletes them. */
internal val Context.keptFolder: File get() = File(filesDir, "latchkey-media")

/** Copies for other apps to read, for a day. */
internal val Context.lentFolder: File get() = File(cacheDir, "latchkey-media")

internal fun Context.uriOf(file: File): Uri = FileProvider.getUriForFile(this, "$packageName.latchkey.media", file)

internal fun Context.describeOwn(file: File, type: String): MediaFile =
    MediaFile(uriOf(file), file.name, type, file.length(), isLasting = file.startsWith(keptFolder))
