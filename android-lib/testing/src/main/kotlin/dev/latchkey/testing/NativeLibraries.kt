package dev.latchkey.testing

import com.sun.jna.Platform
import dev.latchkey.testing.ffi.Simulator

private val hostProblem: String? by lazy { problemWithHost(Platform.RESOURCE_PREFIX) }

/** [host] is JNA's name for a system and processor, such as `darwin-aarch64`. */
internal fun problemWithHost(host: String): String? {
    val names = listOf("liblatchkey_simulator.so", "liblatchkey_simulator.dylib", "latchkey_simulator.dll")
    if (names.any { Simulator::class.java.getResource("/$host/$it") != null }) return null
    return "latchkey-testing has no native libraries for $host. Run `cargo xtask dist` in Latchkey's repository " +
        "on such a computer, which adds them, or use FakeLatchkey, which needs none."
}

internal fun requireSupportedHost() = check(hostProblem == null) { "$hostProblem" }

internal fun newSimulator(api: Int, target: Int, declared: List<String>): Simulator {
    requireSupportedHost()
    return Simulator(api.toUInt(), target.toUInt(), declared)
}
