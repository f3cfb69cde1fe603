package dev.latchkey.media.internal

import android.content.ClipData
import android.content.Intent
import dev.latchkey.Permission
import dev.latchkey.media.MediaFile
import dev.latchkey.media.MediaResult
import dev.latchkey.media.MediaSource
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import java.io.File

private const val APK = "application/vnd.android.package-archive"

internal suspend fun Errand.share(): MediaResult = lending { files ->
    val intent = if (files.size == 1) {
        Intent(Intent.ACTION_SEND).putExtra(Intent.EXTRA_STREAM, files.single().uri)
    } else {
        Intent(Intent.ACTION_SEND_MULTIPLE).putExtra(Intent.EXTRA_STREAM, files.mapTo(ArrayList()) { it.uri })
    }
    val types = files.map { it.type }.distinct()
    intent.type =
        types.singleOrNull() ?: types.map { it.substringBefore('/') + "/*" }.distinct().singleOrNull() ?: "*/*"
    // The chooser passes on grants for these only.
    intent.clipData = ClipData(null, types.toTypedArray(), ClipData.Item(files.first().uri)).apply {
        files.drop(1).forEach { addItem(ClipData.Item(it.uri)) }
    }
    handOver(Intent.createChooser(intent.addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION), null))
}

internal suspend fun Errand.open(): MediaResult = lending { (file) -> handOver(view(file, file.type)) }

/** The copy comes first, since on Android 11 the grant kills the process, and with it a source in memory. */
internal suspend fun Errand.install(): MediaResult = lending(copiesAll = true) { (apk) ->
    obtain(listOf(Permission.InstallPackages))
    handOver(view(apk, APK))
}

private fun view(file: MediaFile, type: String): Intent =
    Intent(Intent.ACTION_VIEW).setDataAndType(file.uri, type).addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION)

/** Gives each source a content URI, copying those that have none. The copies stay only if [use] gets to its end. */
private suspend fun Errand.lending(copiesAll: Boolean = false, use: suspend (List<MediaFile>) -> Unit): MediaResult {
    val folder = withContext(Dispatchers.IO) {
        val stale = context.lentFolder.listFiles { old -> System.currentTimeMillis() - old.lastModified() > DAY_MS }
        stale.orEmpty().filter { it.name != id }.forEach(File::deleteRecursively)
        File(context.lentFolder, id)
    }
    try {
        val files = plan.sources.mapIndexed { index, source ->
            notes.getBundle("lent$index")?.let(::restoreFile)
                ?: lend(source, folder, copiesAll).also { notes.putBundle("lent$index", it.toBundle()) }
        }
        use(files)
        return MediaResult.Done(files)
    } catch (failure: Throwable) {
        tidy(folder::deleteRecursively)
        throw failure
    }
}

private suspend fun Errand.lend(source: MediaSource, folder: File, copiesAll: Boolean): MediaFile {
    val content = contentOf(source)
    // Another app sees the provider's name for a URI, so a new name takes a copy.
    val asItIs = source.uri?.takeIf { it.scheme == "content" && source.name == null && !copiesAll }
    return asItIs?.let { MediaFile(it, content.name, content.type, content.size, isLasting = false) }
        ?: copy(content, FileDraft(folder, content.name) { context.describeOwn(it, content.type) })
}
