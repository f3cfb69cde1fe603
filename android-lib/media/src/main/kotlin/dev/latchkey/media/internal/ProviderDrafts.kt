package dev.latchkey.media.internal

import android.content.ContentResolver
import android.content.ContentValues
import android.content.Context
import android.database.sqlite.SQLiteConstraintException
import android.net.Uri
import android.provider.DocumentsContract
import android.provider.MediaStore.MediaColumns
import androidx.annotation.RequiresApi
import dev.latchkey.media.MediaFile
import java.io.IOException
import java.io.OutputStream

/** A row of the media store, pending until it is whole. */
@RequiresApi(29)
internal class MediaStoreDraft(
    private val context: Context,
    private val collection: Uri,
    private val path: String,
    private val content: Content,
) : Draft<MediaFile> {
    private val resolver = context.contentResolver
    private var row: Uri? = null

    override fun open(): OutputStream {
        val values = ContentValues().apply {
            put(MediaColumns.DISPLAY_NAME, content.name)
            put(MediaColumns.MIME_TYPE, content.type)
            put(MediaColumns.RELATIVE_PATH, path)
            put(MediaColumns.IS_PENDING, 1)
        }
        return resolver.write(underFreeName(values) { resolver.insert(collection, it) }.also { row = it })
    }

    override suspend fun publish(): MediaFile {
        val row = checkNotNull(row)
        val values = ContentValues().apply { put(MediaColumns.IS_PENDING, 0) }
        underFreeName(values) { resolver.update(row, it, null, null).takeIf { count -> count > 0 } }
        return context.describe(row, isLasting = true)
    }

    override fun discard() {
        row?.let { resolver.delete(it, null, null) }
    }

    /** The store numbers a name that is taken, and gives up at 32: at the insert on API 29, and later at the update. */
    private fun <T : Any> underFreeName(values: ContentValues, attempt: (ContentValues) -> T?): T {
        val first = try {
            attempt(values)
        } catch (failure: RuntimeException) {
            if (failure is IllegalStateException || failure is SQLiteConstraintException) null else throw failure
        }
        values.put(MediaColumns.DISPLAY_NAME, withSuffix(content.name, stamp()))
        return first ?: attempt(values) ?: throw IOException("The media store refused ${content.name}")
    }
}

/** An empty document that the picker has just made. */
internal class DocumentDraft(private val context: Context, private val uri: Uri) : Draft<MediaFile> {
    override fun open(): OutputStream = context.contentResolver.write(uri)

    override suspend fun publish(): MediaFile = context.describe(uri, context.keepAccess(uri, isWritable = true))

    override fun discard() {
        DocumentsContract.deleteDocument(context.contentResolver, uri)
    }
}

private fun ContentResolver.write(uri: Uri): OutputStream =
    openOutputStream(uri, "w") ?: throw IOException("The provider of $uri has crashed")
