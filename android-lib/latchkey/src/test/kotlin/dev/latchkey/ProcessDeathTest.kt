package dev.latchkey

import dev.latchkey.fixtures.CAMERA
import dev.latchkey.fixtures.CONTACTS
import dev.latchkey.fixtures.DeviceTestCase
import dev.latchkey.fixtures.ProcessLoader
import dev.latchkey.fixtures.Remote
import dev.latchkey.fixtures.RemoteFragmentHost
import dev.latchkey.fixtures.RemotePlainHost
import dev.latchkey.testing.Setting
import dev.latchkey.testing.Start
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNotSame
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config

/** Only a marshalled Parcel and files get from one process to the next. */
@Config(sdk = [24, 30, 37])
class ProcessDeathTest : DeviceTestCase() {
    @Test
    fun `a revocation in Settings kills the app under an open dialog, and the answer still arrives`() {
        device.useProcesses { ProcessLoader() }
        device.given(CAMERA, Start.Granted)
        val task = device.launch(activityType<RemoteFragmentHost>())
        val firstLife = task.activity.javaClass
        Remote(task.activity).ask("contacts", CONTACTS, CAMERA)
        device.changeInSettings(CAMERA, Setting.Deny)
        task.show()
        assertNotSame(firstLife, task.activity.javaClass)
        assertTrue(Remote(task.activity).wasInProgressOnCreate)

        device.allow()
        device.declinePrompt()
        assertEquals(
            listOf("contacts Declined {READ_CONTACTS=Granted, CAMERA=Denied}"),
            Remote(task.activity).takeOutcomes(),
        )
        assertEquals(1, device.systemRequests.size)
    }

    @Test
    fun `a process without androidx startup asks and restores all the same`() {
        for (type in listOf(activityType<RemotePlainHost>(), activityType<RemoteFragmentHost>())) {
            device.useProcesses(runsStartup = false) { ProcessLoader() }
            val task = device.launch(type)
            Remote(task.activity).ask("own process", CAMERA)
            device.killProcess()
            task.show()
            device.deny()
            assertEquals(listOf("own process Completed {CAMERA=Denied}"), Remote(task.activity).takeOutcomes())
            task.finish()
            device.given(CAMERA, Start.NeverAsked)
        }
    }

    @Test
    fun `history reaches the next process as a guess, once its core has loaded`() {
        device.useProcesses { ProcessLoader() }
        device.given(CAMERA, Start.Denied)
        val task = device.launch(activityType<RemotePlainHost>())
        Remote(task.activity).ask("", CAMERA)
        device.acceptPrompt()
        denyForGood()
        device.killProcess()
        task.show()
        assertEquals("Askable", Remote(task.activity).status(CAMERA))
        device.settle()
        assertEquals("Blocked(certain=false)", Remote(task.activity).status(CAMERA))
    }

    @Test
    fun `an app without Fragment, AppCompat or Material gets the platform's prompt`() {
        val optional = listOf("androidx.fragment.", "androidx.appcompat.", "com.google.android.material.")
        device.useProcesses { ProcessLoader { name -> optional.any(name::startsWith) } }
        device.given(CAMERA, Start.Denied)
        val task = device.launch(activityType<RemotePlainHost>())
        Remote(task.activity).ask("lean", CAMERA)
        assertTrue(device.promptDialog is android.app.AlertDialog)
        device.acceptPrompt()
        device.allow()
        assertEquals(listOf("lean Completed {CAMERA=Granted}"), Remote(task.activity).takeOutcomes())
    }
}

/** Typed loosely, since the instance is of another loader's class. */
@Suppress("UNCHECKED_CAST")
inline fun <reified A : android.app.Activity> activityType() = A::class.java as Class<android.app.Activity>
