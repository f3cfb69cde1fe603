package dev.latchkey.internal

import dev.latchkey.AccessRequest
import dev.latchkey.Ending
import dev.latchkey.FailureReason
import dev.latchkey.Outcome
import dev.latchkey.internal.ffi.CallerId
import dev.latchkey.internal.ffi.Core
import dev.latchkey.internal.ffi.Effect
import dev.latchkey.internal.ffi.Event
import dev.latchkey.internal.ffi.HostId
import dev.latchkey.internal.ffi.HostState
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.Receiver
import dev.latchkey.internal.ffi.Request
import dev.latchkey.internal.ffi.Response
import dev.latchkey.internal.ffi.Submission
import dev.latchkey.internal.ffi.Whom
import java.util.Collections
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.Executor
import java.util.concurrent.atomic.AtomicLong
import kotlin.random.Random

/**
 * Runs the core, one event at a time, on the main thread.
 *
 * Events go in at once, so the core always knows the present. Effects come out in a message of their own, so nothing
 * is ever launched, shown or delivered from inside the app's lifecycle callbacks.
 */
internal class Driver(val platform: Platform, val main: MainThread, val background: Executor) : CoreLink.Listener {
    val checker: Checker = Checker(platform, ::noteGrant)
    val core: Core? get() = link.core

    private val history = HistoryFile(platform)
    private val link = CoreLink(platform, main, background, history, this)
    private val presence = Presence()
    private val tickets = Tickets()
    private val shortcuts = Shortcuts(checker, tickets, presence, ::passOn, ::deliver)
    private val pump = Pump(main, ::step)
    private val auditor = Auditor(platform, background)

    private val inbox = ConcurrentLinkedQueue<Event>()
    private val effects = ArrayDeque<Effect>()
    private val grantsSeen: MutableSet<String> = Collections.newSetFromMap(ConcurrentHashMap())
    private val nextCaller = AtomicLong(Random.nextLong(1L shl 52))
    private val tick = Runnable { send(Input.Tick) }
    private var isDraining = false

    /** Any thread. */
    fun send(input: Input) {
        inbox += Event(main.now().toULong(), input)
        main.runOrPost(::drainInbox)
    }

    /** Any thread. The outcome goes to [receiver], or else to [resume]. */
    fun submit(
        request: AccessRequest,
        resolved: Request,
        payload: String?,
        receiver: Receiver?,
        resume: ((Outcome) -> Unit)?,
    ): CallerId {
        val submission =
            Submission(
                nextCaller.getAndIncrement().toULong(),
                resolved,
                receiver,
                payload?.wellFormed(),
                pump.isResuming,
            )
        tickets.add(Ticket(submission, request, resume))
        send(Input.Submit(submission))
        return submission.caller
    }

    /** Any thread. Hands a receiver an outcome that came from elsewhere, once it is started. */
    fun forward(receiver: Receiver, outcome: Outcome) = main.runOrPost {
        shortcuts.forward(receiver, outcome)
        pump.schedule()
    }

    /** Any thread. Starts loading the core if a request looks likely. */
    fun warmUp() {
        if (core == null) main.runOrPost { if (presence.isAnyOnScreen) link.wake() }
    }

    /** Any thread. */
    fun isOpen(whom: Whom): Boolean {
        if (tickets.any(whom)) return true
        if (main.isCurrent) link.awaitIfBehind()
        return core?.isOpen(whom) == true
    }

    fun knows(host: HostId): Boolean = presence.knows(host)

    /** Main thread. */
    fun snapshot(host: HostId): ByteArray? {
        drainInbox()
        shortcuts.handOver(host)
        link.awaitIfBehind()
        return core?.snapshot(host)
    }

    private fun drainInbox() {
        if (isDraining) return
        isDraining = true
        try {
            while (true) accept(inbox.poll() ?: break)
        } finally {
            isDraining = false
        }
    }

    private fun accept(event: Event) {
        val input = event.input
        tickets.note(input)
        when {
            presence.note(input) || input is Input.GrantsSeen -> if (link.isAwake) link.send(event)

            input is Input.Cancel -> {
                shortcuts.cancel(input)
                if (link.isAwake) link.send(event)
            }

            input is Input.Submit && shortcuts.take(input.submission) -> Unit

            else -> pass(event)
        }
        val isStarting =
            input is Input.HostChanged && (input.state == HostState.FRONT || input.state == HostState.VISIBLE)
        if (isStarting && link.isAwake) pump.scheduleAfterResume()
        if (shortcuts.hasAny) pump.schedule()
    }

    private fun pass(event: Event) {
        link.wake()
        link.send(event)
    }

    private fun passOn(submission: Submission) = pass(Event(main.now().toULong(), Input.Submit(submission)))

    override fun catchUp(): List<Input> = presence.replay() + Input.GrantsSeen(grantsSeen.toList())

    override fun onResponse(input: Input, response: Response) {
        val problem = response.problem
        if (problem != null) {
            platform.log(LogLevel.Error, if (response.isPanic) "The core panicked: $problem" else "Refused: $problem")
        }
        if (input is Input.Submit) {
            val isTaken =
                problem == null || (response.isPanic && core?.isOpen(Whom.OneCaller(input.submission.caller)) == true)
            if (isTaken) auditor.auditOnce(input.submission.request)
            if (!isTaken) {
                onLost(
                    input,
                    if (response.isPanic) FailureReason.CoreFault else FailureReason.Limit.saying("$problem"),
                )
            }
        } else if (input is Input.Cancel && input.payload != null && problem != null) {
            // A payload over the limit must not keep the request alive.
            send(Input.Cancel(input.whom, null))
        }
        response.effects.forEach(::route)
    }

    override fun onLost(input: Input, reason: FailureReason) {
        if (input is Input.Submit) shortcuts.end(input.submission, Ending.Failed(reason))
        pump.schedule()
    }

    /** What runs no code of the app's is done at once: a prompt has to be down before its activity is destroyed. */
    private fun route(effect: Effect) {
        when (effect) {
            is Effect.HidePrompt -> platform.perform(effect)

            is Effect.WakeAt -> {
                main.cancel(tick)
                effect.at?.let { main.post(tick, (it.toLong() - main.now()).coerceAtLeast(0)) }
            }

            is Effect.SaveHistory -> {
                grantsSeen.clear()
                background.execute { history.save(effect.changes) }
            }

            is Effect.Trace -> platform.log(LogLevel.Debug, effect.transition.describe())

            else -> {
                effects += effect
                pump.schedule()
            }
        }
    }

    /** Carries out effects up to the next outcome. Returns whether there may be more to do. */
    private fun step(): Boolean {
        while (effects.isNotEmpty()) {
            when (val effect = effects.removeAt(0)) {
                is Effect.Read -> {
                    platform.noticeFinishing()
                    send(Input.Readings(effect.op, effect.names.map { checker.read(it, effect.host) }))
                }

                is Effect.Deliver -> {
                    effect.outcome.missingManifestLines.forEach(auditor::reportMissing)
                    deliver(effect.caller, effect.receiver, effect.outcome.toPublic())
                    return effects.isNotEmpty() || shortcuts.hasAny
                }

                else -> platform.perform(effect)
            }
        }
        platform.noticeFinishing()
        return shortcuts.deliverOne()
    }

    private fun deliver(caller: CallerId?, receiver: Receiver?, outcome: Outcome) {
        val ticket = caller?.let(tickets::remove)
        if (receiver != null) platform.deliver(receiver, outcome) else ticket?.resume?.invoke(outcome)
    }

    /** A grant wipes what the core believes about a name. It is told once, until it comes to believe something new. */
    private fun noteGrant(name: String) {
        if (name !in grantsSeen && grantsSeen.add(name)) send(Input.GrantsSeen(listOf(name)))
    }
}
