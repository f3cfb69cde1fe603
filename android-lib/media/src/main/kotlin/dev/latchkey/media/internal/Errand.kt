package dev.latchkey.media.internal

import android.app.Activity
import android.content.ActivityNotFoundException
import android.content.Context
import android.content.Intent
import android.net.Uri
import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.result.ActivityResult
import androidx.activity.result.ActivityResultLauncher
import androidx.activity.result.contract.ActivityResultContracts.StartActivityForResult
import dev.latchkey.AccessRequest
import dev.latchkey.Latchkey
import dev.latchkey.Outcome
import dev.latchkey.RequestLauncher
import dev.latchkey.Requirement
import dev.latchkey.media.MediaFailure
import dev.latchkey.media.MediaResult
import dev.latchkey.media.ProgressListener
import dev.latchkey.registerForRequest
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Job
import java.util.UUID

/**
 * One request on its way. Each step leaves a mark in [notes], which are saved with the activity. After process death
 * the job runs again from the top, and the steps that were taken give their old answers. Main thread.
 *
 * @property receiver null for a suspended caller.
 */
internal class Errand(
    private val runtime: MediaRuntime,
    val plan: Plan,
    val receiver: String?,
    val id: String = UUID.randomUUID().toString(),
    val notes: Bundle = Bundle(),
) {
    val context: Context get() = runtime.application
    val latchkey: Latchkey get() = runtime.latchkey
    var desk: Desk? = null
    var job: Job? = null
    var result: MediaResult? = null
    var onProgress: ProgressListener? = null

    /** Whether another app's screen has yet to answer. */
    val isAway: Boolean get() = notes.getBoolean(OPENED) && !notes.containsKey(ANSWER)

    val hasBegunCopy: Boolean get() = notes.getBoolean(COPYING)

    private val outcome = CompletableDeferred<Outcome>()
    private val answer = CompletableDeferred<ActivityResult>()
    private var asker: RequestLauncher? = null
    private var opener: ActivityResultLauncher<Intent>? = null

    /** Null while its activity has no instance. */
    fun bind(activity: ComponentActivity?) {
        val key = "dev.latchkey.media:$id"
        asker = activity?.registerForRequest(key) { outcome.complete(it) }
        opener = activity?.activityResultRegistry?.register(key, StartActivityForResult()) { answer.complete(it) }
    }

    fun release() {
        asker?.unregister()
        opener?.unregister()
        bind(null)
    }

    /** Goes on only if [requirements] are held. */
    suspend fun obtain(requirements: List<Requirement>) {
        if (requirements.isEmpty() || notes.getBoolean(PERMITTED)) return
        val request = AccessRequest.of(*requirements.toTypedArray())
        if (receiver != null && !notes.getBoolean(ASKED)) {
            awaitActivity()
            notes.putBoolean(ASKED, true)
            asker?.launch(request)
        }
        val outcome = if (receiver == null) latchkey.request(request) else outcome.await()
        if (!outcome.isSatisfied) throw Stop(MediaResult.Refused(outcome))
        notes.putBoolean(PERMITTED, true)
    }

    /** Opens another app's screen, and returns the URIs in its answer. */
    suspend fun visit(intent: Intent): List<Uri> {
        if (!notes.getBoolean(OPENED)) {
            awaitActivity()
            starting { opener?.launch(intent) }
            notes.putBoolean(OPENED, true)
        }
        if (!notes.containsKey(ANSWER)) {
            val result = answer.await()
            if (result.resultCode != Activity.RESULT_OK) throw Stop(MediaResult.Cancelled)
            val clips = result.data?.clipData?.run { List(itemCount) { getItemAt(it).uri } }.orEmpty()
            val uris = (clips + result.data?.data).filterNotNull().distinct()
            notes.putStringArray(ANSWER, uris.map(Uri::toString).toTypedArray())
            // A suspended caller needs the activity no longer, and may outlive it.
            if (receiver == null) desk?.remove(this)
        }
        return notes.getStringArray(ANSWER).orEmpty().map(Uri::parse)
    }

    /** Opens another app's screen, and expects no answer. */
    suspend fun handOver(intent: Intent) {
        val activity = awaitActivity()
        starting { activity.startActivity(intent) }
    }

    /** Nobody knows whether a copy that the process died in was finished, so it is never made again. */
    fun beginOnlyCopy() {
        if (hasBegunCopy) throw Stop(MediaFailure.Interrupted)
        notes.putBoolean(COPYING, true)
    }

    private suspend fun awaitActivity(): ComponentActivity =
        (desk ?: runtime.awaitFrontDesk().also { it.add(this) }).awaitStarted()

    private inline fun starting(start: () -> Unit) = try {
        start()
    } catch (failure: ActivityNotFoundException) {
        throw Stop(MediaFailure.NoApp, failure)
    } catch (failure: SecurityException) {
        // Android refuses both a screen that is closed to us, and to pass on a URI that is no longer ours to read.
        val isAboutUri = "content://" in failure.message.orEmpty() && plan.sources.isNotEmpty()
        throw Stop(if (isAboutUri) MediaFailure.Unreadable else MediaFailure.NoApp, failure)
    }

    private companion object {
        const val ASKED = "asked"
        const val PERMITTED = "permitted"
        const val OPENED = "opened"
        const val ANSWER = "answer"
        const val COPYING = "copying"
    }
}
