package consumer

import dev.latchkey.AccessStatus
import dev.latchkey.Permission
import dev.latchkey.testing.SimulatedDevice
import kotlinx.coroutines.async
import kotlinx.coroutines.test.runTest
import org.junit.Assert.assertEquals
import org.junit.Test

class PlainTest {
    @Test
    fun `a dismissal is no refusal`() = runTest {
        val device = SimulatedDevice(api = 34)
        val outcome = async { device.latchkey.request(Permission.Camera) }
        device.dismiss()
        assertEquals(AccessStatus.Askable, outcome.await()[Permission.Camera])
    }
}
