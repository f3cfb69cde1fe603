package dev.latchkey.internal

import dev.latchkey.internal.ffi.Core
import dev.latchkey.internal.ffi.Event
import dev.latchkey.internal.ffi.FfiConverterByRefBytes
import dev.latchkey.internal.ffi.FfiConverterString
import dev.latchkey.internal.ffi.FfiConverterTypeEvent
import dev.latchkey.internal.ffi.FfiConverterTypeResponse
import dev.latchkey.internal.ffi.InternalException
import dev.latchkey.internal.ffi.Response
import dev.latchkey.internal.ffi.UniffiLib
import dev.latchkey.internal.ffi.UniffiRustCallStatusBuffer
import java.nio.ByteBuffer

/**
 * Passes an event to the core in one native call, through memory that both sides share. The generated `Core.handle`
 * takes four calls and builds two JNA structures by reflection. One thread at a time.
 */
internal class Mailbox(val core: Core) {
    private val bytes: ByteBuffer = ByteBuffer.allocateDirect(CAPACITY)
    private val address = FfiConverterByRefBytes.lower(bytes).apply {
        write()
        setAutoSynch(false)
    }
    private val loan = Loan(core.uniffiCloneHandle()).also { UniffiLib.CLEANER.register(this, it) }

    fun handle(event: Event): Response {
        if (FfiConverterTypeEvent.allocationSize(event) > CAPACITY.toULong()) return core.handle(event)
        FfiConverterTypeEvent.write(event, rewound())
        val status = UniffiRustCallStatusBuffer.get()
        loan.handle = UniffiLib.uniffi_latchkey_core_fn_method_core_exchange(loan.handle, address, status)
        if (loan.handle == 0L) {
            val failure = UniffiRustCallStatusBuffer.takeFailure(status).error_buf
            loan.handle = core.uniffiCloneHandle()
            throw InternalException(if (failure.len > 0) FfiConverterString.lift(failure) else "The core panicked")
        }
        val hasFitted = rewound().get() > 0
        return FfiConverterTypeResponse.read(if (hasFitted) bytes else ByteBuffer.wrap(core.takeOverflow()))
    }

    // Android's ByteBuffer lacks the override that a newer JDK's has, so the call has to go to Buffer's.
    private fun rewound(): ByteBuffer = bytes.also { (it as java.nio.Buffer).rewind() }

    /** A reference to the core. Each call uses it up and returns the next. Running this gives it back. */
    private class Loan(@Volatile var handle: Long) : Runnable {
        override fun run() = UniffiLib.uniffi_latchkey_core_fn_free_core(handle, UniffiRustCallStatusBuffer.get())
    }

    companion object {
        /** Room for all but stored state and long payloads. */
        const val CAPACITY: Int = 4096
    }
}
