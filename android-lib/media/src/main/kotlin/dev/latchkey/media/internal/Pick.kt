package dev.latchkey.media.internal

import android.content.Intent
import android.provider.DocumentsContract
import androidx.activity.result.PickVisualMediaRequest
import androidx.activity.result.contract.ActivityResultContracts.PickMultipleVisualMedia
import androidx.activity.result.contract.ActivityResultContracts.PickVisualMedia
import dev.latchkey.media.MediaFile
import dev.latchkey.media.MediaResult
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext

internal suspend fun Errand.pickVisual(): MediaResult {
    val wanted = plan.types.singleOrNull()?.let(PickVisualMedia::SingleMimeType) ?: PickVisualMedia.ImageAndVideo
    val request = PickVisualMediaRequest(wanted)
    if (plan.max == 1) return pick(PickVisualMedia().createIntent(context, request))
    val intent = try {
        PickMultipleVisualMedia(plan.max).createIntent(context, request)
    } catch (_: IllegalArgumentException) {
        // More than the system's picker allows, so its own limit applies.
        PickMultipleVisualMedia().createIntent(context, request)
    }
    return pick(intent)
}

internal suspend fun Errand.pickDocuments(): MediaResult {
    val intent = Intent(Intent.ACTION_OPEN_DOCUMENT).addCategory(Intent.CATEGORY_OPENABLE).setType("*/*")
    if (plan.types.isNotEmpty()) intent.putExtra(Intent.EXTRA_MIME_TYPES, plan.types.toTypedArray())
    return pick(intent.putExtra(Intent.EXTRA_ALLOW_MULTIPLE, plan.max > 1))
}

internal suspend fun Errand.pickFolder(): MediaResult {
    val tree = visit(Intent(Intent.ACTION_OPEN_DOCUMENT_TREE)).firstOrNull() ?: return MediaResult.Cancelled
    val folder = withContext(Dispatchers.IO) {
        reading {
            val id = DocumentsContract.getTreeDocumentId(context.requireForeign(tree))
            val name = context.describe(DocumentsContract.buildDocumentUriUsingTree(tree, id), isLasting = false).name
            val isLasting = context.keepAccess(tree, isWritable = true)
            MediaFile(tree, name, DocumentsContract.Document.MIME_TYPE_DIR, null, isLasting)
        }
    }
    return MediaResult.Done(listOf(folder))
}

private suspend fun Errand.pick(intent: Intent): MediaResult {
    val picked = visit(intent).ifEmpty { return MediaResult.Cancelled }
    val files = withContext(Dispatchers.IO) {
        picked.take(plan.max).map { uri ->
            reading { context.describe(context.requireForeign(uri), context.keepAccess(uri, isWritable = false)) }
        }
    }
    return MediaResult.Done(files, leftOut = picked.size - files.size)
}
