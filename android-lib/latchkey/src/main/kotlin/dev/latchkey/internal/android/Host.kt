package dev.latchkey.internal.android

import android.app.Activity
import android.os.Bundle
import dev.latchkey.internal.LogLevel
import dev.latchkey.internal.ffi.HostId
import dev.latchkey.internal.ffi.HostState
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.OpId
import dev.latchkey.internal.ffi.Prompt
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.android.asCoroutineDispatcher
import kotlinx.coroutines.launch
import kotlin.random.Random

/** One activity instance, and whatever of ours is up in it. Main thread only. */
internal class Host(val runtime: Runtime, val activity: Activity, saved: Bundle?) {
    /** The same through recreation and process death. */
    val id: HostId = (saved?.getLong(ID) ?: Random.nextLong(1L shl 52)).toULong()
    val launches: Launches = Launches(activity, runtime.driver)

    private val driver = runtime.driver
    private val stoppers = HashMap<OpId, () -> Unit>()
    private var isGone = false

    fun start(saved: Bundle?, state: HostState) {
        saved?.getByteArray(SNAPSHOT)?.takeUnless { driver.knows(id) }?.let { driver.send(Input.Restore(id, it)) }
        report(state)
        saved?.getStringArray(LAUNCHES)?.let(launches::restore)
    }

    fun save(): Bundle = Bundle().apply {
        putLong(ID, id.toLong())
        putByteArray(SNAPSHOT, driver.snapshot(id))
        putStringArray(LAUNCHES, launches.save())
    }

    fun report(state: HostState) {
        if (isGone) return
        // Android can take ten seconds to destroy a finished activity, and it gets no result meanwhile.
        isGone = state == HostState.GONE || activity.isFinishing
        driver.send(Input.HostChanged(id, if (isGone) HostState.GONE else state))
    }

    fun leaveIfFinishing() {
        if (activity.isFinishing) report(HostState.GONE)
    }

    fun destroy(isReplaced: Boolean) {
        runtime.receivers.releaseAll(this)
        if (!isReplaced) report(if (activity.isChangingConfigurations) HostState.ARRIVING else HostState.GONE)
        stoppers.keys.toList().forEach(::stop)
    }

    fun showPrompt(op: OpId, prompt: Prompt) {
        val dialog = showPromptDialog(activity, wordingOf(prompt, activity)) { isAccepted ->
            stoppers -= op
            driver.send(Input.PromptAnswered(op, isAccepted))
        }
        stoppers[op] = dialog::dismiss
    }

    fun runAppCode(op: OpId, code: suspend () -> Unit) {
        val job = CoroutineScope(AndroidMainThread.handler.asCoroutineDispatcher()).launch {
            val reply = try {
                code()
                Input.Finished(op)
            } catch (failure: Exception) {
                if (failure !is CancellationException) {
                    driver.platform.log(
                        LogLevel.Error,
                        "The app's own code threw",
                        failure,
                    )
                }
                Input.Failed(op)
            }
            stoppers -= op
            driver.send(reply)
        }
        stoppers[op] = { job.cancel() }
    }

    /** Takes down the prompt, cancels the code or forgets the launch with this id, if it is here. */
    fun stop(op: OpId) {
        stoppers.remove(op)?.invoke()
        launches.forget(op)
    }

    private companion object {
        // Saved state of one release must open in every later one.
        const val ID = "id"
        const val SNAPSHOT = "snapshot"
        const val LAUNCHES = "launches"
    }
}
