package dev.latchkey.peers

import android.Manifest.permission
import dev.latchkey.testing.OnScreen
import dev.latchkey.testing.SimulatedDeviceRule
import dev.latchkey.testing.Start
import dev.latchkey.testing.Task
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config

/** For `cargo xtask bench`: each case prints a row of what each library did. Only Latchkey's is held to anything. */
@RunWith(RobolectricTestRunner::class)
@Config(sdk = [30])
class BehaviourBenchmark {
    @get:Rule
    val device = SimulatedDeviceRule()

    private val screens = listOf(
        LatchkeyScreen::class,
        ContractScreen::class,
        PermissionXScreen::class,
        KPermissionsScreen::class,
        EasyPermissionsScreen::class,
    )
    private val camera = listOf(permission.CAMERA)

    private fun compare(case: String, right: String, vararg requests: List<String>, play: Task<out Screen>.() -> Any) {
        Screen.requests = requests.toList()
        val row = screens.map { screen ->
            requests.flatMap { it }.forEach { runCatching { device.given(it, Start.NeverAsked) } }
            val task = device.launch(screen.java)
            val seen = runCatching { "${task.play()}" }.getOrElse { "${it.javaClass.simpleName}: ${it.message}" }
            Screen.resumesLeft = 0
            while (device.screen is OnScreen.SystemDialog) device.interruptDialog()
            task.finish()
            "${screen.simpleName?.removeSuffix("Screen")} ${seen.lines().first()}"
        }
        println("$case | ${row.joinToString(" | ")}")
        assertEquals("Latchkey $right", row.first())
    }

    private val Task<out Screen>.answers get() = device.settle().let { activity.answers }

    private fun allowAll() = generateSequence {
        device.screen as? OnScreen.SystemDialog
    }.onEach { device.allow() }.count()

    @Test
    fun allowed() = compare("Allowed", "[Granted]", camera) {
        activity.ask(0)
        allowAll()
        answers
    }

    @Test
    fun blocked() = compare("Blocked before", "[Permanent]", camera) {
        device.given(permission.CAMERA, Start.Blocked)
        activity.ask(0)
        answers
    }

    @Test
    fun `blocked on a slow phone`() = compare("Blocked before, slow phone", "[NotGranted]", camera) {
        device.setPace(systemMillis = 1800, userMillis = 2500)
        device.given(permission.CAMERA, Start.Blocked)
        activity.ask(0)
        answers
    }

    @Test
    fun dismissed() = compare("Dismissed", "[NotGranted]", camera) {
        activity.ask(0)
        device.dismiss()
        answers
    }

    @Test
    fun interrupted() = compare("Interrupted", "[NotGranted]", camera) {
        activity.ask(0)
        device.interruptDialog()
        answers
    }

    @Test
    fun concurrent() = compare("Two at once", "[Granted, Granted]", camera, listOf(permission.RECORD_AUDIO)) {
        repeat(2, activity::ask)
        allowAll()
        answers
    }

    @Test
    fun rotated() = compare("Rotated", "[Granted]", camera) {
        activity.ask(0)
        rotate()
        allowAll()
        answers
    }

    @Test
    fun killed() = compare("Process death", "[Granted]", camera) {
        activity.ask(0)
        device.killProcess()
        show()
        allowAll()
        answers
    }

    @Test
    fun `asked on every resume`() = compare("Blocked, and asked on every resume", "stops", camera) {
        device.given(permission.CAMERA, Start.Blocked)
        val before = device.systemRequests.size
        leave()
        Screen.resumesLeft = 50
        show()
        if (device.systemRequests.size - before < 50) "stops" else "loops"
    }

    @Test
    fun undeclared() = compare("Undeclared", "[NotGranted]", listOf(permission.READ_CONTACTS)) {
        activity.ask(0)
        answers
    }

    @Test
    fun background() {
        val both = listOf(permission.ACCESS_FINE_LOCATION, permission.ACCESS_BACKGROUND_LOCATION)
        compare("Foreground and background", "a dialog", both) {
            activity.ask(0)
            if (device.screen is OnScreen.SystemDialog) "a dialog" else "no dialog, $answers"
        }
    }

    @Test
    @Config(sdk = [33])
    fun storage() = compare("Storage on API 33", "a dialog", listOf(permission.READ_EXTERNAL_STORAGE)) {
        activity.ask(0)
        if (device.screen is OnScreen.SystemDialog) "a dialog" else "no dialog, $answers"
    }
}
