package dev.latchkey.internal.android

import android.app.Activity
import android.os.Bundle
import dev.latchkey.ImplementingLatchkey
import dev.latchkey.Latchkey
import dev.latchkey.PromptKind
import dev.latchkey.Prompter
import dev.latchkey.RequestScope
import dev.latchkey.internal.ffi.Effect
import dev.latchkey.internal.ffi.HostId
import dev.latchkey.internal.ffi.HostState
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.OpId
import dev.latchkey.internal.ffi.Prompt
import dev.latchkey.internal.runOrPost
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.random.Random

/** One activity instance, and whatever of ours is up in it. Main thread only. */
@OptIn(ImplementingLatchkey::class)
internal class Host(val runtime: Runtime, override val activity: Activity, saved: Bundle?) : RequestScope {
    override val latchkey: Latchkey get() = runtime.latchkey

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

    fun showPrompt(op: OpId, described: Prompt, prompters: List<Prompter>) {
        val prompt = activity.word(described, answerer(op, runtime))
        val hide = prompters.firstNotNullOfOrNull { it.show(activity, prompt) } ?: when (prompt.kind) {
            PromptKind.Notice -> showNoticeBanner(activity, prompt, described.theme)
            else -> showPromptDialog(activity, prompt, described.theme)
        }
        stoppers[op] = hide::run
    }

    fun runAppCode(op: OpId, effect: Effect) {
        val job = driver.appCode.run(op, effect, this, driver) ?: return
        stoppers[op] = { job.cancel() }
        job.invokeOnCompletion { AndroidMainThread.runOrPost { stoppers -= op } }
    }

    /** Takes down the prompt, cancels the code or forgets the launch with this id, if it is here. */
    fun stop(op: OpId) {
        stoppers.remove(op)?.invoke()
        launches.abandon(op)
    }

    private companion object {
        // Saved state of one release must open in every later one.
        const val ID = "id"
        const val SNAPSHOT = "snapshot"
        const val LAUNCHES = "launches"
    }
}

/** Holds no activity, since the app may keep the prompt. Posted, since a prompter may answer before it has returned. */
private fun answerer(op: OpId, runtime: Runtime): (Boolean) -> Unit {
    val isAnswered = AtomicBoolean()
    return { isAccepted ->
        if (!isAnswered.getAndSet(true)) {
            AndroidMainThread.post({
                runtime.driver.platform.stop(op)
                runtime.driver.send(Input.PromptAnswered(op, isAccepted))
            })
        }
    }
}
