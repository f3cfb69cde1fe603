package dev.latchkey.testing

import dev.latchkey.AccessStatus
import dev.latchkey.FakeLatchkey
import dev.latchkey.Permission
import kotlinx.coroutines.async
import kotlinx.coroutines.test.runTest
import org.junit.Assert.assertEquals
import org.junit.Test
import kotlin.system.measureNanoTime

/** For `cargo xtask bench`. */
class StoryBenchmark {
    private fun onTheKit() = runTest {
        val device = SimulatedDevice(api = 34)
        async { device.latchkey.request(Permission.Camera) }.also { device.deny() }.await()
        val second = async { device.latchkey.request(Permission.Camera) }
        device.acceptPrompt()
        device.allow()
        assertEquals(AccessStatus.Granted, second.await()[Permission.Camera])
    }

    private fun onTheFake() = runTest {
        val latchkey = FakeLatchkey()
        repeat(2) {
            assertEquals(AccessStatus.Granted, async { latchkey.request(Permission.Camera) }.await()[Permission.Camera])
        }
    }

    @Test
    fun `deny, read the rationale, allow`() {
        val warm = List(4000) { measureNanoTime(::onTheKit) to measureNanoTime(::onTheFake) }.takeLast(2000)
        val (kit, fake) = warm.unzip().toList().map { it.sorted()[it.size / 2] / 1e6 }
        println("A story on the plain JVM: %.2f ms, %.0f times the same test on a fake".format(kit, kit / fake))
    }
}
