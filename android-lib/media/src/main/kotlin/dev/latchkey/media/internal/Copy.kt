package dev.latchkey.media.internal

import dev.latchkey.media.MediaFailure
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import java.io.InputStream
import java.io.OutputStream

private const val BUFFER_BYTES = 128 * 1024
private const val PROGRESS_NANOS = 100_000_000L

/** A file that others do not see until it is whole. */
internal interface Draft<T> {
    fun open(): OutputStream

    suspend fun publish(): T

    /** Removes it, at whatever stage it is, even the last. */
    fun discard()
}

/** Streams into [draft] off the main thread. Any failure or cancellation discards it. */
internal suspend fun <T> copy(open: () -> InputStream, draft: Draft<T>, onProgress: (Long) -> Unit): T = try {
    withContext(Dispatchers.IO) {
        writing {
            reading(open).useCancellably { input -> draft.open().use { output -> pump(input, output, onProgress) } }
            draft.publish()
        }
    }
} catch (failure: Throwable) {
    tidy(draft::discard)
    throw failure
}

/** Only closing it ends a read that is stuck, as on a lost connection. */
private suspend fun InputStream.useCancellably(work: suspend (InputStream) -> Unit) = coroutineScope {
    val closer = launch(start = CoroutineStart.UNDISPATCHED) {
        try {
            awaitCancellation()
        } finally {
            runCatching(::close)
        }
    }
    try {
        work(this@useCancellably)
    } finally {
        closer.cancel()
        // Whatever the closing made the read throw or return, it was a cancellation.
        ensureActive()
    }
}

private suspend fun pump(input: InputStream, output: OutputStream, onProgress: (Long) -> Unit) {
    val buffer = ByteArray(BUFFER_BYTES)
    var copied = 0L
    var reportedAt = System.nanoTime()
    while (true) {
        currentCoroutineContext().ensureActive()
        val count = reading { input.read(buffer) }
        if (count < 0) return onProgress(copied)
        output.write(buffer, 0, count)
        copied += count
        if (System.nanoTime() - reportedAt >= PROGRESS_NANOS) {
            reportedAt = System.nanoTime()
            onProgress(copied)
        }
    }
}

/** Cleans up, even when cancelled. If that fails too, the first failure is the one to report. */
internal suspend fun tidy(work: () -> Unit) {
    withContext(NonCancellable) { withContext(Dispatchers.IO) { runCatching(work) } }
}

/** Other apps' providers throw all kinds of exception. */
internal inline fun <T> reading(work: () -> T): T = failingAs({ MediaFailure.Unreadable }, work)

internal inline fun <T> writing(work: () -> T): T =
    failingAs({ if (isDiskFull(it)) MediaFailure.NoSpace else MediaFailure.Unwritable }, work)

internal inline fun <T> failingAs(reason: (Exception) -> MediaFailure, work: () -> T): T = try {
    work()
} catch (failure: Exception) {
    throw if (failure is Stop || failure is CancellationException) failure else Stop(reason(failure), failure)
}

/** Across processes only the message is left of an `ErrnoException`. */
internal fun isDiskFull(failure: Throwable): Boolean = generateSequence(failure) { it.cause }.any { cause ->
    listOf("ENOSPC", "EDQUOT", "No space left", "disk is full").any { it in cause.message.orEmpty() }
}
