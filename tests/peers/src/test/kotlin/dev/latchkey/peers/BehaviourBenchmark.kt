package dev.latchkey.peers

import android.Manifest.permission
import dev.latchkey.testing.Choice
import dev.latchkey.testing.OnScreen
import dev.latchkey.testing.Setting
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

    private fun Task<out Screen>.askAndLook(): String {
        activity.ask(0)
        return when (device.screen) {
            is OnScreen.SystemDialog -> "a dialog"
            is OnScreen.OtherScreen -> "a page".also { device.comeBack() }
            else -> "no dialog, $answers"
        }
    }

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
        compare("Foreground and background", "a dialog", both) { askAndLook() }
    }

    @Test
    @Config(sdk = [33])
    fun storage() = compare("Storage on API 33", "a dialog", listOf(permission.READ_EXTERNAL_STORAGE)) { askAndLook() }

    @Test
    fun `ask every time`() = compare("Blocked, then set to Ask every time", "[Permanent, Granted]", camera) {
        device.given(permission.CAMERA, Start.Blocked)
        activity.ask(0)
        device.changeInSettings(permission.CAMERA, Setting.AskEveryTime)
        activity.ask(0)
        allowAll()
        answers
    }

    @Test
    fun `inside a transaction`() = compare("Asked during a fragment transaction", "[Granted]", camera) {
        activity.supportFragmentManager.beginTransaction().add(AskingFragment(), null).commitNow()
        allowAll()
        answers
    }

    @Test
    @Config(sdk = [31])
    fun approximate() {
        val both = listOf(permission.ACCESS_FINE_LOCATION, permission.ACCESS_COARSE_LOCATION)
        compare("Approximate location chosen", "[NotGranted]", both) {
            activity.ask(0)
            device.choose(Choice.Approximate)
            answers
        }
    }

    @Test
    fun notifications() = compare("Notifications on API 30", "[Granted]", listOf(permission.POST_NOTIFICATIONS)) {
        activity.ask(0)
        answers
    }

    @Test
    fun bluetooth() = compare("Bluetooth scan on API 30", "a dialog", listOf(permission.BLUETOOTH_SCAN)) {
        askAndLook()
    }

    @Test
    @Config(sdk = [34])
    fun `selected photos`() {
        val both = listOf(permission.READ_MEDIA_IMAGES, permission.READ_MEDIA_VISUAL_USER_SELECTED)
        compare("Some photos selected", "[Granted]", both) {
            activity.ask(0)
            device.choose(Choice.SelectPhotos)
            answers
        }
    }

    @Test
    fun overlay() = compare("Overlay", "a page", listOf(permission.SYSTEM_ALERT_WINDOW)) { askAndLook() }

    @Test
    @Config(sdk = [33])
    fun alarms() = compare("Exact alarms", "a page", listOf(permission.SCHEDULE_EXACT_ALARM)) { askAndLook() }
}
