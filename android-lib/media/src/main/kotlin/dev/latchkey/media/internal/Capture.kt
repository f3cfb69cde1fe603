package dev.latchkey.media.internal

import android.content.ClipData
import android.content.Intent
import android.net.Uri
import android.provider.MediaStore
import dev.latchkey.AccessStatus
import dev.latchkey.Permission
import dev.latchkey.media.MediaFailure
import dev.latchkey.media.MediaFile
import dev.latchkey.media.MediaResult
import dev.latchkey.media.MediaSource
import dev.latchkey.media.Place
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.withContext
import java.io.File

private const val READ_AND_WRITE = Intent.FLAG_GRANT_READ_URI_PERMISSION or Intent.FLAG_GRANT_WRITE_URI_PERMISSION

internal suspend fun Errand.takePhoto(): MediaResult = capture(MediaStore.ACTION_IMAGE_CAPTURE, "IMG.jpg", "image/jpeg")

internal suspend fun Errand.recordVideo(): MediaResult =
    capture(MediaStore.ACTION_VIDEO_CAPTURE, "VID.mp4", "video/mp4")

/** Even for the gallery the camera writes to a private file, so that no row exists until there is a picture. */
private suspend fun Errand.capture(action: String, pattern: String, type: String): MediaResult {
    // Android refuses the camera app to an app that declares CAMERA without holding it, and only to such an app.
    val camera = Permission.Camera.takeIf { latchkey.status(it) != AccessStatus.Undeclared }
    obtain(listOfNotNull(camera) + plan.place.requirements)

    val name = notes.getString("file") ?: withSuffix(pattern, stamp()).also { notes.putString("file", it) }
    var isKept = false
    try {
        val file = withContext(Dispatchers.IO) { File(context.keptFolder.apply { mkdirs() }, name) }
        val elsewhere = shoot(action, file)
        val result = if (plan.place == Place.Private) {
            MediaResult.Done(listOf(collect(file, elsewhere, type)))
        } else {
            // The user has confirmed it and this is the only copy, so it is moved even if nobody waits any longer.
            withContext(NonCancellable) { moveToGallery(collect(file, elsewhere, type)) }
        }
        isKept = plan.place == Place.Private || result is MediaResult.Failed
        return result
    } finally {
        tidy {
            val file = File(context.keptFolder, name)
            if (!isKept) file.delete()
            context.revokeUriPermission(context.uriOf(file), READ_AND_WRITE)
        }
    }
}

/** Some camera apps ignore the place that they were given. This returns the one that they name. */
private suspend fun Errand.shoot(action: String, file: File): Uri? {
    val uri = withContext(Dispatchers.IO) { context.uriOf(file) }
    val intent = Intent(action).putExtra(MediaStore.EXTRA_OUTPUT, uri).addFlags(READ_AND_WRITE)
    intent.clipData = ClipData.newRawUri(null, uri)
    return visit(intent).firstOrNull { it != uri }
}

private suspend fun Errand.collect(file: File, elsewhere: Uri?, type: String): MediaFile {
    val captured = withContext(Dispatchers.IO) { context.describeOwn(file, type) }
    if (captured.size != 0L) return captured
    if (hasBegunCopy) throw Stop(MediaFailure.Interrupted)
    val source = MediaSource.of(context.requireForeign(elsewhere ?: throw Stop(MediaFailure.Unreadable)))
    tidy(file::delete)
    return copy(contentOf(source), FileDraft(context.keptFolder, file.name) { context.describeOwn(it, type) })
}

private suspend fun Errand.moveToGallery(captured: MediaFile): MediaResult = try {
    beginOnlyCopy()
    val content = contentOf(MediaSource.of(captured.uri, captured.name, captured.type))
    MediaResult.Done(listOf(copy(content, draftIn(plan.place, content))))
} catch (stop: Stop) {
    (stop.result as? MediaResult.Failed)?.let { MediaResult.Failed(it.reason, it.cause, captured) } ?: throw stop
}
