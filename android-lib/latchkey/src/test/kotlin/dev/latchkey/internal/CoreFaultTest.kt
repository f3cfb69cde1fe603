package dev.latchkey.internal

import dev.latchkey.Ending
import dev.latchkey.FailureReason
import dev.latchkey.Permission
import dev.latchkey.fixtures.CAMERA
import dev.latchkey.fixtures.ComponentHost
import dev.latchkey.fixtures.DeviceTestCase
import dev.latchkey.fixtures.outcome
import dev.latchkey.internal.ffi.Input
import dev.latchkey.testing.OnScreen
import dev.latchkey.testing.Start
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config

@Config(sdk = [34])
class CoreFaultTest : DeviceTestCase() {
    @Test
    fun `a real panic ends the open requests with a clear failure, and the next request works`() {
        val activity = launch<ComponentHost>().activity
        device.given(CAMERA, Start.Denied)
        activity.launcher.launch(Permission.Camera)
        val queued = ask(Permission.Microphone)
        assertEquals("Continue", prompt.acceptLabel)

        val driver = (latchkey as RealLatchkey).driver
        driver.onResponse(Input.Tick, driver.core!!.rehearsePanic())

        assertEquals(
            List(2) { Ending.Failed(FailureReason.CoreFault) },
            listOf(queued.outcome.ending, activity.outcome.ending),
        )
        assertEquals(OnScreen.App, device.screen)
        assertTrue("the core panicked: rehearsal" in device.story)

        val next = ask(Permission.Microphone)
        device.allow()
        assertTrue(next.outcome.isSatisfied)
    }
}
