package dev.latchkey.media.internal

import android.app.Activity
import android.app.Application
import android.content.Context
import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.lifecycle.Lifecycle
import dev.latchkey.ImplementingLatchkey
import dev.latchkey.Latchkey
import dev.latchkey.media.LatchkeyMedia
import dev.latchkey.media.MediaFailure
import dev.latchkey.media.MediaRequest
import dev.latchkey.media.MediaResult
import dev.latchkey.media.ProgressListener
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.SupervisorJob
import kotlinx.coroutines.async
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.update
import kotlinx.coroutines.job
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import java.util.UUID

/** What the process knows: the activities in front, and the desks of those that are between instances. */
@OptIn(ImplementingLatchkey::class)
internal class MediaRuntime private constructor(val application: Application, val latchkey: Latchkey) : LatchkeyMedia {
    val scope: CoroutineScope = CoroutineScope(SupervisorJob() + Dispatchers.Main.immediate)
    private val resumed = MutableStateFlow(emptyList<Activity>())
    private val parked = HashMap<String, Desk>()

    override suspend fun request(request: MediaRequest, onProgress: ProgressListener?): MediaResult =
        withContext(Dispatchers.Main.immediate) {
            val errand = Errand(this@MediaRuntime, request.plan, receiver = null)
            errand.onProgress = onProgress
            val work = async {
                errand.job = coroutineContext.job
                errand.carryOut()
            }
            try {
                work.await()
            } catch (_: CancellationException) {
                // Unless the caller was cancelled, its activity has gone for good.
                ensureActive()
                MediaResult.Cancelled
            } finally {
                errand.desk?.remove(errand)
            }
        }

    /** Any thread. Catches up with an activity that was resumed before this was initialised. */
    fun adopt(context: Context) {
        if (context !is ComponentActivity) return
        scope.launch { if (context.lifecycle.currentState == Lifecycle.State.RESUMED) setResumed(context, true) }
    }

    suspend fun awaitFrontDesk(): Desk {
        val activity = resumed.first { it.isNotEmpty() }.last()
        return deskOf(activity as? ComponentActivity ?: throw Stop(MediaFailure.UnsupportedActivity))
    }

    fun deskOf(activity: ComponentActivity): Desk =
        activity.savedStateRegistry.getSavedStateProvider(Desk.STATE_KEY) as? Desk
            ?: restoreDesk(activity)
            ?: Desk(this, UUID.randomUUID().toString()).apply { attach(activity) }

    fun park(desk: Desk) = parked.set(desk.id, desk)

    private fun restoreDesk(activity: ComponentActivity): Desk? {
        val saved = activity.savedStateRegistry.consumeRestoredStateForKey(Desk.STATE_KEY) ?: return null
        val id = savedDeskId(saved) ?: return null
        return parked.remove(id)?.apply { attach(activity) } ?: Desk(this, id).also { desk ->
            desk.attach(activity)
            restoreErrands(this, saved).forEach(desk::run)
        }
    }

    private fun setResumed(activity: Activity, isResumed: Boolean) =
        resumed.update { all -> all - activity + listOfNotNull(activity.takeIf { isResumed }) }

    private object Watcher : Application.ActivityLifecycleCallbacks {
        override fun onActivityCreated(activity: Activity, savedInstanceState: Bundle?) {
            if (savedInstanceState != null && activity is ComponentActivity) of(activity).restoreDesk(activity)
        }

        override fun onActivityResumed(activity: Activity) = of(activity).setResumed(activity, true)

        override fun onActivityPaused(activity: Activity) = of(activity).setResumed(activity, false)

        override fun onActivityStarted(activity: Activity) = Unit

        override fun onActivityStopped(activity: Activity) = Unit

        override fun onActivitySaveInstanceState(activity: Activity, outState: Bundle) = Unit

        override fun onActivityDestroyed(activity: Activity) = Unit
    }

    companion object {
        private var current: MediaRuntime? = null

        /** It lives as long as the Latchkey does, which the test kit replaces when it kills the process. */
        @Synchronized
        fun of(context: Context): MediaRuntime {
            val application = context.applicationContext as Application
            val latchkey = Latchkey.get(application)
            if (current?.application !== application) application.registerActivityLifecycleCallbacks(Watcher)
            return current?.takeIf { it.latchkey === latchkey && it.application === application }
                ?: MediaRuntime(application, latchkey).also { current = it }
        }
    }
}
