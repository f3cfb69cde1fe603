package dev.latchkey

import dev.latchkey.fixtures.AskingFragment
import dev.latchkey.fixtures.CAMERA
import dev.latchkey.fixtures.ComponentHost
import dev.latchkey.fixtures.DeviceTestCase
import dev.latchkey.fixtures.FragmentHost
import dev.latchkey.fixtures.PlainHost
import dev.latchkey.testing.Start
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config
import org.robolectric.shadows.ShadowAlertDialog
import org.robolectric.shadows.ShadowDialog
import java.lang.ref.WeakReference

@Config(sdk = [29, 34])
class RetentionTest : DeviceTestCase() {
    private fun isCollected(reference: WeakReference<*>): Boolean {
        // Robolectric keeps every dialog, and views clear their messages only over time.
        ShadowDialog.reset()
        ShadowAlertDialog.reset()
        device.advanceTime(1000)
        return (1..5).any {
            System.gc()
            reference.get() == null
        }
    }

    @Test
    fun `an activity that is still alive is not collected, so the others can fail`() {
        assertFalse(isCollected(WeakReference(launch<ComponentHost>().activity)))
    }

    @Test
    fun `a rotated activity is collected while its request is still open`() {
        val task = launch<ComponentHost>()
        val launcher = task.activity.launcher
        launcher.launch(Permission.Camera)
        val old = WeakReference(task.activity)
        task.rotate()
        assertTrue(isCollected(old))
        assertTrue(launcher.isInProgress)
    }

    @Test
    fun `a finished activity is collected, whatever it had up`() {
        device.given(CAMERA, Start.Denied)
        for (type in listOf(ComponentHost::class.java, PlainHost::class.java)) {
            val task = device.launch(type)
            val finished = WeakReference(task.activity)
            val call = ask(Permission.Camera)
            assertEquals("Continue", prompt.acceptLabel)
            task.finish()
            assertEquals(Ending.Cancelled, call.outcome.ending)
            launch<ComponentHost>()
            assertTrue(type.simpleName, isCollected(finished))
        }
    }

    @Test
    fun `a removed fragment is collected while its dialog is still open`() {
        val fragments = launch<FragmentHost>().activity.supportFragmentManager
        fragments.beginTransaction().add(AskingFragment(), "a").commitNow()
        val removed = WeakReference(fragments.findFragmentByTag("a") as AskingFragment)
        removed.get()!!.launcher.launch(Permission.Camera)
        device.settle()
        fragments.beginTransaction().remove(removed.get()!!).commitNow()
        assertTrue(isCollected(removed))
    }

    class LeaksIfAsked : ComponentHost() {
        override fun shouldShowRequestPermissionRationale(permission: String): Boolean =
            throw AssertionError("This call leaks the activity")
    }

    @Test
    @Config(sdk = [31])
    fun `on Android 12 the rationale is read by a route that does not leak the activity`() {
        launch<LeaksIfAsked>()
        val call = ask(Permission.Camera)
        device.deny()
        assertEquals(AccessStatus.Denied, call.outcome[Permission.Camera])
    }
}
