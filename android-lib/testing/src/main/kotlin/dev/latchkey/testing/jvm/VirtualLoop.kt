package dev.latchkey.testing.jvm

import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.Job
import kotlinx.coroutines.cancelChildren
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.TestCoroutineScheduler
import java.util.concurrent.ConcurrentHashMap

/** The main thread's queue, on a test's virtual clock. */
@OptIn(ExperimentalCoroutinesApi::class)
internal class VirtualLoop(private val scheduler: TestCoroutineScheduler) {
    val dispatcher: CoroutineDispatcher = StandardTestDispatcher(scheduler)

    private val thread = Thread.currentThread()
    private val scope = CoroutineScope(dispatcher)
    private val timers = ConcurrentHashMap<Runnable, Job>()

    @Volatile
    private var failure: Throwable? = null

    val isCurrent: Boolean get() = Thread.currentThread() === thread

    fun now(): Long = scheduler.currentTime

    fun post(task: Runnable, delayMs: Long) {
        val job = scope.launch {
            delay(delayMs)
            // A callback's failed assertion must fail the test, not just this coroutine.
            runCatching(task::run).onFailure { failure = failure ?: it }
        }
        if (delayMs > 0) timers[task] = job
    }

    fun cancel(task: Runnable) {
        timers.remove(task)?.cancel()
    }

    fun dropAll() = scope.coroutineContext.cancelChildren()

    fun runCurrent() {
        scheduler.runCurrent()
        failure?.let { throw it.also { failure = null } }
    }

    fun advance(millis: Long) {
        scheduler.advanceTimeBy(millis)
        runCurrent()
    }
}
