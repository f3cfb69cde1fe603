package dev.latchkey.internal

import dev.latchkey.FailureReason
import dev.latchkey.internal.ffi.Core
import dev.latchkey.internal.ffi.Environment
import dev.latchkey.internal.ffi.Event
import dev.latchkey.internal.ffi.Input
import kotlin.random.Random

/** Loads the native library and the history. It takes a tenth of a second or more, so never on the main thread. */
internal fun loadCore(platform: Platform, history: HistoryFile): Core {
    val core = Core(environment(platform), Random.nextInt().toUInt())
    history.read()?.let { file ->
        core.handle(Event(0u, Input.LoadHistory(file))).problem?.let { platform.log(LogLevel.Warning, "History: $it") }
    }
    return core
}

internal fun environment(platform: Platform): Environment = with(platform.device) {
    val ownScreens = platform.configuration.screens.keys.toList()
    Environment(
        api.toUInt(),
        target.toUInt(),
        declared.toList(),
        neverForLocation.toList(),
        ownScreens,
        platform.logsTransitions,
    )
}

internal fun loadFailure(platform: Platform, cause: Throwable): FailureReason = if (cause is LinkageError) {
    FailureReason.NativeLibrary.saying(
        "Latchkey's native library would not load for ${platform.abis()}. The app must package " +
            "liblatchkey_core.so and JNA's libjnidispatch.so for that ABI: check ndk.abiFilters and ABI splits, " +
            "and that JNA comes as its AAR. A unit test needs latchkey-testing instead. ($cause)",
    )
} else {
    FailureReason.CoreFault.saying("Latchkey could not start: $cause")
}
