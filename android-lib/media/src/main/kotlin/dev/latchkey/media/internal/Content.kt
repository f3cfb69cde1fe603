package dev.latchkey.media.internal

import android.content.Context
import android.content.Intent
import android.net.Uri
import android.os.Looper
import android.provider.OpenableColumns
import android.webkit.MimeTypeMap
import androidx.core.os.HandlerCompat
import dev.latchkey.media.MediaFailure
import dev.latchkey.media.MediaFile
import dev.latchkey.media.MediaSource
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import java.io.File
import java.io.FileNotFoundException
import java.io.InputStream
import java.util.Locale

/** A source, with a safe name and a type. */
internal class Content(val name: String, val type: String, val size: Long?, val open: () -> InputStream)

internal suspend fun Errand.contentOf(source: MediaSource): Content = withContext(Dispatchers.IO) {
    val found = source.uri?.let { reading { context.describe(it, isLasting = false) } }
    val open = source.stream?.let { it::open } ?: found?.let { { context.read(it.uri) } }
    val name = safeName(source.name ?: found?.name.orEmpty())
    val type = source.type?.lowercase(Locale.US) ?: found?.type?.takeIf { it != UNKNOWN_TYPE } ?: typeOf(name)
    // Other apps, and the media scanner, go by the extension.
    val missing = MimeTypeMap.getSingleton().getExtensionFromMimeType(type)
        ?.takeIf { extensionOf(name).isEmpty() && type != UNKNOWN_TYPE }
    val whole = listOfNotNull(name, missing).joinToString(".")
    Content(whole, type, source.size ?: found?.size, open ?: throw Stop(MediaFailure.Interrupted))
}

internal suspend fun <T> Errand.copy(content: Content, draft: Draft<T>): T {
    // Asynchronous, as the main dispatcher is, or the result could overtake the last report.
    val main = HandlerCompat.createAsync(Looper.getMainLooper())
    try {
        return copy(content.open, draft) { copied -> main.post { onProgress?.onProgress(copied, content.size) } }
    } catch (failure: Throwable) {
        main.removeCallbacksAndMessages(null)
        throw failure
    }
}

/** Blocks, and throws whatever the provider does. */
internal fun Context.describe(uri: Uri, isLasting: Boolean): MediaFile {
    if (uri.scheme == "file") {
        val file = File(uri.path.orEmpty())
        if (!file.isFile) throw FileNotFoundException("$file")
        return MediaFile(uri, safeName(file.name), typeOf(file.name), file.length(), isLasting)
    }
    val columns = arrayOf(OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE)
    // Providers leave out columns, and some have no rows at all.
    val (name, size) = contentResolver.query(uri, columns, null, null, null)?.use { row ->
        val hasRow = row.moveToFirst()
        columns.map { column -> row.getColumnIndex(column).takeIf { hasRow && it >= 0 }?.let(row::getString) }
    } ?: listOf(null, null)
    val safe = safeName(name ?: uri.lastPathSegment.orEmpty())
    val type = contentResolver.getType(uri) ?: typeOf(safe)
    return MediaFile(uri, safe, type, size?.toLongOrNull()?.takeIf { it >= 0 }, isLasting)
}

/** Returns false if the provider lends the URI only for now, as cloud photo apps do. */
internal fun Context.keepAccess(uri: Uri, isWritable: Boolean): Boolean = try {
    val write = if (isWritable) Intent.FLAG_GRANT_WRITE_URI_PERMISSION else 0
    contentResolver.takePersistableUriPermission(uri, Intent.FLAG_GRANT_READ_URI_PERMISSION or write)
    true
} catch (_: SecurityException) {
    isWritable && keepAccess(uri, isWritable = false)
}

/** Another app can answer with a URI of our own private files, to have them uploaded or overwritten. */
internal fun Context.requireForeign(uri: Uri): Uri {
    val provider = uri.host?.let { packageManager.resolveContentProvider(it, 0) }
    if (uri.scheme == "content" && (provider?.packageName != packageName || provider?.exported == true)) return uri
    throw Stop(MediaFailure.Unreadable, SecurityException("The other app answered with $uri, which is not its to give"))
}

private fun Context.read(uri: Uri): InputStream =
    contentResolver.openInputStream(uri) ?: throw FileNotFoundException("The provider of $uri has crashed")

private const val UNKNOWN_TYPE = "application/octet-stream"

private fun typeOf(name: String): String =
    MimeTypeMap.getSingleton().getMimeTypeFromExtension(extensionOf(name).drop(1).lowercase(Locale.US)) ?: UNKNOWN_TYPE
