package dev.latchkey.media.internal

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.LifecycleEventObserver
import androidx.lifecycle.LifecycleOwner
import androidx.savedstate.SavedStateRegistry
import dev.latchkey.media.MediaResult
import dev.latchkey.media.ProgressListener
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.filterNotNull
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.launch

/** The errands of one activity, through all its instances. Main thread. */
internal class Desk(private val runtime: MediaRuntime, val id: String) :
    LifecycleEventObserver,
    SavedStateRegistry.SavedStateProvider {
    private var activity: ComponentActivity? = null
    private val started = MutableStateFlow<ComponentActivity?>(null)
    private val errands = ArrayList<Errand>()
    private val listening = HashMap<String, MediaRegistration>()

    fun attach(activity: ComponentActivity) {
        this.activity = activity
        activity.savedStateRegistry.registerSavedStateProvider(STATE_KEY, this)
        errands.toList().filter { it.result == null }.forEach { it.bind(activity) }
        activity.lifecycle.addObserver(this)
    }

    suspend fun awaitStarted(): ComponentActivity = started.filterNotNull().first()

    fun add(errand: Errand) {
        errands += errand
        errand.desk = this
        errand.bind(activity)
    }

    fun remove(errand: Errand) {
        errands -= errand
        errand.release()
    }

    /** Runs an errand that has no coroutine of its own. One whose caller died with the process only tidies up. */
    fun run(errand: Errand) {
        add(errand)
        errand.onProgress = ProgressListener { copied, total ->
            listening[errand.receiver]?.progressListener?.onProgress(copied, total)
        }
        errand.job = runtime.scope.launch(start = CoroutineStart.UNDISPATCHED) {
            try {
                errand.result = errand.result ?: errand.carryOut()
            } finally {
                errand.result = errand.result ?: MediaResult.Cancelled
                if (errand.receiver == null) remove(errand) else errand.release()
                deliver()
            }
        }
        if (errand.receiver == null) errand.job?.cancel()
    }

    fun cancel(receiver: String) = errands.filter { it.receiver == receiver }.forEach { it.job?.cancel() }

    fun forget(receiver: String) {
        cancel(receiver)
        errands.removeAll { it.receiver == receiver }
    }

    /** Null while the receiver is not started. */
    fun listen(receiver: String, registration: MediaRegistration?) {
        if (registration == null) listening -= receiver else listening[receiver] = registration
        deliver()
    }

    /** One at a time, since a callback can launch, cancel or stop. */
    private fun deliver() {
        while (true) {
            val errand = errands.firstOrNull { it.result != null && it.receiver in listening } ?: return
            errands -= errand
            errand.result?.let { listening[errand.receiver]?.callback?.onResult(it) }
        }
    }

    override fun onStateChanged(source: LifecycleOwner, event: Lifecycle.Event) {
        when (event) {
            Lifecycle.Event.ON_START -> started.value = activity
            Lifecycle.Event.ON_STOP -> started.value = null
            Lifecycle.Event.ON_DESTROY -> detach()
            else -> Unit
        }
    }

    private fun detach() {
        val isForGood = activity?.isFinishing == true
        activity = null
        errands.forEach { it.bind(null) }
        if (isForGood) {
            errands.toList().forEach { it.job?.cancel() }
        } else if (errands.isNotEmpty()) {
            runtime.park(this)
        }
    }

    // A suspended caller's errand is saved only while there may be something of its to remove.
    override fun saveState(): Bundle = saveErrands(id, errands.filter { it.receiver != null || it.isAway })

    companion object {
        const val STATE_KEY = "dev.latchkey.media"
    }
}
