package dev.latchkey.media.internal

import android.content.Context
import android.content.Intent
import android.media.MediaScannerConnection
import android.net.Uri
import android.os.Build.VERSION.SDK_INT
import android.os.Environment
import android.provider.MediaStore
import androidx.annotation.RequiresApi
import dev.latchkey.Permission
import dev.latchkey.Requirement
import dev.latchkey.media.MediaFailure
import dev.latchkey.media.MediaFile
import dev.latchkey.media.MediaResult
import dev.latchkey.media.Place
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import java.io.File

private const val SCAN_MS = 5000L

/** A public folder, and how the types that it takes begin. */
private class Shelf(val directory: String, val typePrefix: String)

private val Place.shelf: Shelf?
    get() = when (this) {
        Place.Pictures -> Shelf(Environment.DIRECTORY_PICTURES, "image/")
        Place.Movies -> Shelf(Environment.DIRECTORY_MOVIES, "video/")
        Place.Music -> Shelf(Environment.DIRECTORY_MUSIC, "audio/")
        Place.Downloads -> Shelf(Environment.DIRECTORY_DOWNLOADS, "")
        Place.Private, Place.UserChoice -> null
    }

internal val Place.requirements: List<Requirement>
    get() = listOfNotNull(Permission.WriteStorage.takeIf { shelf != null && SDK_INT < 29 })

internal suspend fun Errand.save(): MediaResult {
    if (plan.place == Place.UserChoice) return MediaResult.Done(listOf(saveWhereChosen()))
    obtain(plan.place.requirements)
    beginOnlyCopy()
    val content = contentOf(plan.sources.single())
    if (!content.type.startsWith(plan.place.shelf?.typePrefix.orEmpty())) throw Stop(MediaFailure.WrongType)
    return MediaResult.Done(listOf(copy(content, draftIn(plan.place, content))))
}

internal suspend fun Errand.draftIn(place: Place, content: Content): Draft<MediaFile> = withContext(Dispatchers.IO) {
    val folder = plan.folder?.let(::safeName).orEmpty()
    val directory = place.shelf?.directory
    when {
        directory == null ->
            FileDraft(File(context.keptFolder, folder), content.name) { context.describeOwn(it, content.type) }

        SDK_INT >= 29 -> MediaStoreDraft(context, collectionOf(place), "$directory/$folder", content)

        else -> {
            val root = Environment.getExternalStoragePublicDirectory(directory)
            FileDraft(File(root, folder), content.name) { context.scan(it, content.type) }
        }
    }
}

private suspend fun Errand.saveWhereChosen(): MediaFile {
    val intent = Intent(Intent.ACTION_CREATE_DOCUMENT).addCategory(Intent.CATEGORY_OPENABLE)
    // If the source dies while the picker is open, the document that it made must still be removed.
    val content = try {
        contentOf(plan.sources.single()).also { intent.setType(it.type).putExtra(Intent.EXTRA_TITLE, it.name) }
    } catch (stop: Stop) {
        if (isAway) Content("", "", null) { throw stop } else throw stop
    }
    val uri = context.requireForeign(visit(intent).firstOrNull() ?: throw Stop(MediaResult.Cancelled))
    beginOnlyCopy()
    if (withContext(Dispatchers.IO) { writing { context.hasContent(uri) } }) throw Stop(MediaFailure.AlreadyExists)
    return copy(content, DocumentDraft(context, uri))
}

/** Where the size is not given, a document that cannot be read yet is taken to be the new one. */
private fun Context.hasContent(uri: Uri): Boolean = describe(uri, isLasting = false).size?.let { it > 0 }
    ?: runCatching { contentResolver.openInputStream(uri)?.use { it.read() >= 0 } == true }.getOrDefault(false)

@RequiresApi(29)
private fun collectionOf(place: Place): Uri = when (place) {
    Place.Pictures -> MediaStore.Images.Media.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
    Place.Movies -> MediaStore.Video.Media.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
    Place.Music -> MediaStore.Audio.Media.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
    else -> MediaStore.Downloads.getContentUri(MediaStore.VOLUME_EXTERNAL_PRIMARY)
}

/** The file is saved whether or not the scanner answers. */
private suspend fun Context.scan(file: File, type: String): MediaFile {
    val scanned = CompletableDeferred<Uri?>()
    MediaScannerConnection.scanFile(this, arrayOf(file.path), arrayOf(type)) { _, uri -> scanned.complete(uri) }
    val uri = withTimeoutOrNull(SCAN_MS) { scanned.await() } ?: Uri.fromFile(file)
    return MediaFile(uri, file.name, type, file.length(), isLasting = true)
}
