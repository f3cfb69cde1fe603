package dev.latchkey.testing.robolectric

import android.app.Activity
import android.content.Intent
import android.os.Build
import android.os.Bundle
import android.os.Looper
import android.os.Parcel
import dev.latchkey.testing.ffi.RequestId
import org.robolectric.Robolectric
import org.robolectric.Shadows.shadowOf
import org.robolectric.android.controller.ActivityController
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter

/** A start for a result. It outlives the activity instance, and the process, that made it. */
internal class Launch(val who: String?, val requestCode: Int, val intent: Intent) {
    /** For a permission request, once the simulator has it. */
    var request: RequestId? = null
    var resultCode = Activity.RESULT_CANCELED
    var result: Intent? = null
    var isClosed = false
}

/** What Android keeps about one activity, and the lifecycle that it drives from that. */
internal class ActivityRecord(
    private val className: String,
    private val process: AppProcess,
    var controller: ActivityController<*>? = null,
) {
    private enum class Stage { Stopped, Paused, Resumed }

    val activity: Activity? get() = controller?.get()

    /** The last is on top. */
    val launches = ArrayList<Launch>()
    var isShown = true
    var isFinished = false
        private set

    /** Marshalled, so that no object gets from one instance to the next. */
    private var savedState: ByteArray? = null

    private val stage: Stage
        get() = when (ReflectionHelpers.getField<Enum<*>>(controller, "currentState").name) {
            "RESUMED" -> Stage.Resumed
            "PAUSED", "STARTED", "RESTARTED" -> Stage.Paused
            else -> Stage.Stopped
        }

    /** Takes one step towards the state that is due. Returns false if it is there already. */
    fun follow(): Boolean {
        val isOpaque = launches.any { !it.isClosed && it.request == null }
        val wanted = when {
            !isShown || isOpaque -> Stage.Stopped
            launches.any { !it.isClosed } -> Stage.Paused
            else -> Stage.Resumed
        }
        val hasResults = wanted == Stage.Resumed && launches.isNotEmpty()
        when {
            isFinished || (controller == null && wanted == Stage.Stopped) -> return false
            controller == null -> inOneMessage(::create)
            activity?.isFinishing == true -> destroy(isFinished = true)
            stage == Stage.Resumed && (wanted != Stage.Resumed || hasResults) -> controller?.pause()
            stage == wanted -> return false
            wanted == Stage.Stopped -> inOneMessage(::stop)
            else -> inOneMessage { rise(wanted) }
        }
        return true
    }

    fun pause() {
        if (controller != null && stage == Stage.Resumed) controller?.pause()
    }

    fun recreate() = inOneMessage { if (stage != Stage.Stopped) controller?.recreate() }

    fun discard() {
        isShown = false
        while (follow()) continue
        if (controller != null) destroy(isFinished = false)
    }

    /** The process has died. */
    fun abandon() {
        controller = null
    }

    private fun create() {
        val loader = process.start()
        val state = savedState?.let { unmarshal(it, loader) }
        val controller = Robolectric.buildActivity(loader.loadClass(className).asSubclass(Activity::class.java))
        this.controller = controller
        controller.create(state).start()
        state?.let(controller::restoreInstanceState)
        controller.postCreate(state)
        // Even under a dialog it is resumed first, and then paused again.
        rise(Stage.Resumed)
        controller.visible()
    }

    private fun rise(wanted: Stage) {
        if (stage == Stage.Stopped) controller?.restart()
        if (wanted != Stage.Resumed) return
        for (launch in launches.filter { it.isClosed }) {
            launches -= launch
            shadowOf(activity)
                .internalCallDispatchActivityResult(launch.who, launch.requestCode, launch.resultCode, launch.result)
        }
        savedState = null
        controller?.resume()
    }

    private fun stop() {
        val state = Bundle()
        if (Build.VERSION.SDK_INT < 28) {
            controller?.saveInstanceState(state)?.stop()
        } else {
            controller?.stop()?.saveInstanceState(state)
        }
        savedState = withParcel {
            it.writeBundle(state)
            it.marshall()
        }
    }

    private fun destroy(isFinished: Boolean) {
        pause()
        if (stage == Stage.Paused) controller?.stop()
        controller?.destroy()
        controller = null
        this.isFinished = isFinished
    }

    private fun unmarshal(bytes: ByteArray, loader: ClassLoader): Bundle? = withParcel {
        it.unmarshall(bytes, 0, bytes.size)
        it.setDataPosition(0)
        it.readBundle(loader)
    }

    private fun <T> withParcel(use: (Parcel) -> T): T = Parcel.obtain().let { parcel ->
        use(parcel).also { parcel.recycle() }
    }

    /** Android makes these calls in one message. Robolectric would run others in between, and hide faults of order. */
    private fun inOneMessage(calls: () -> Unit) {
        val queue = Looper.getMainLooper().queue
        val barrier = ReflectionHelpers.callInstanceMethod<Int>(queue, "postSyncBarrier")
        try {
            calls()
        } finally {
            ReflectionHelpers.callInstanceMethod<Any?>(
                queue,
                "removeSyncBarrier",
                ClassParameter(Int::class.java, barrier),
            )
        }
    }
}
