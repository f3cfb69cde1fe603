package dev.latchkey.internal

import dev.latchkey.FailureReason
import dev.latchkey.internal.ffi.Core
import dev.latchkey.internal.ffi.Event
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.Response
import java.util.concurrent.ExecutionException
import java.util.concurrent.Executor
import java.util.concurrent.Future
import java.util.concurrent.TimeUnit
import java.util.concurrent.TimeoutException

/** Wakes the core when it is first needed, and holds events until then. Main thread only, but for reading [core]. */
internal class CoreLink(
    private val platform: Platform,
    private val main: MainThread,
    private val background: Executor,
    private val loader: CoreLoader,
    private val listener: Listener,
) {
    interface Listener {
        /** What a new core has to be told before anything else. */
        fun catchUp(): List<Input>

        fun onResponse(input: Input, response: Response)

        fun onLost(input: Input, reason: FailureReason)
    }

    @Volatile
    private var mailbox: Mailbox? = null
    private var loading: Future<Mailbox>? = null
    private val backlog = ArrayDeque<Event>()

    val core: Core? get() = mailbox?.core
    val isAwake: Boolean get() = mailbox != null || loading != null

    fun wake() {
        if (isAwake) return
        listener.catchUp().mapTo(backlog) { Event(main.now().toULong(), it) }
        loading = loader.start()
        // There is one background thread, so this runs after the load.
        background.execute { main.post(::finishLoading) }
    }

    /** Only while awake. */
    fun send(event: Event) {
        val mailbox = mailbox
        if (mailbox == null) backlog += event else listener.onResponse(event.input, mailbox.handle(event))
    }

    /** For the two questions that cannot be put off: waits for the core if it has requests to catch up on. */
    fun awaitIfBehind() {
        if (backlog.any { it.input is Input.Submit || it.input is Input.Restore }) finishLoading()
    }

    private fun finishLoading() {
        val task = loading ?: return
        try {
            val loaded = task.get(MAX_WAIT_SECONDS, TimeUnit.SECONDS)
            // Whatever a response sends goes to the back of the backlog.
            while (backlog.isNotEmpty()) backlog.removeAt(0).let { listener.onResponse(it.input, loaded.handle(it)) }
            mailbox = loaded
            loading = null
        } catch (_: TimeoutException) {
            platform.log(LogLevel.Warning, "The core is still loading, so open requests could not be saved")
        } catch (failure: ExecutionException) {
            loading = null
            val reason = loader.explain(failure)
            platform.log(LogLevel.Error, reason.message, failure.cause)
            while (backlog.isNotEmpty()) listener.onLost(backlog.removeAt(0).input, reason)
        }
    }

    private companion object {
        /** Well short of the five seconds after which Android calls an app unresponsive. */
        const val MAX_WAIT_SECONDS = 3L
    }
}
