package dev.latchkey

import android.app.Activity
import dev.latchkey.fixtures.CAMERA
import dev.latchkey.fixtures.CONTACTS
import dev.latchkey.fixtures.DeviceTestCase
import dev.latchkey.fixtures.MICROPHONE
import dev.latchkey.fixtures.ProcessLoader
import dev.latchkey.fixtures.Remote
import dev.latchkey.fixtures.RemoteFragmentHost
import dev.latchkey.fixtures.RemotePlainHost
import dev.latchkey.testing.OnScreen
import dev.latchkey.testing.Setting
import dev.latchkey.testing.Start
import dev.latchkey.testing.Task
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config
import org.robolectric.shadows.ShadowDialog
import kotlin.random.Random

/** Seeded random lives of two tasks, with real process death. `LATCHKEY_SEED` and `LATCHKEY_STEPS` vary them. */
@Config(sdk = [24, 29, 34, 37])
class RandomLivesTest : DeviceTestCase() {
    private val random by lazy { Random((System.getenv("LATCHKEY_SEED")?.toInt() ?: 1) * 100 + api) }
    private val names = listOf(CAMERA, MICROPHONE, CONTACTS)
    private lateinit var tasks: List<Task<Activity>>
    private val shown = mutableSetOf<Task<Activity>>()

    /** By payload: the task that is owed it. */
    private val owed = mutableMapOf<String, Task<Activity>>()
    private val sawSettingsChange = mutableSetOf<String>()
    private var calls = 0

    @Test
    fun `every promise holds`() {
        device.useProcesses { ProcessLoader() }
        tasks =
            listOf(device.launch(activityType<RemoteFragmentHost>()), device.launch(activityType<RemotePlainHost>()))
        shown += tasks
        try {
            repeat(System.getenv("LATCHKEY_STEPS")?.toInt() ?: 400) {
                step()
                check()
            }
            drain()
            assertEquals("Outcomes that never came", emptySet<String>(), owed.keys)
            assertTrue("Only $calls requests were made", calls > 40)
            offersSettingsByTheThirdTap()
        } catch (failure: AssertionError) {
            throw AssertionError("${failure.message}\n${device.story.takeLast(40).joinToString("\n")}", failure)
        }
    }

    private fun step() {
        val task = tasks.random(random)
        val roll = random.nextInt(100)
        when {
            task !in shown -> task.show().also { shown += task }

            roll < 45 && device.screen != OnScreen.App -> answer()

            // An activity that is stopped behind Settings runs no code of the user's asking.
            roll < 68 && task.cover !is OnScreen.OtherScreen -> ask(
                task,
                names.shuffled(random).take(1 + random.nextInt(2)),
            )

            roll < 71 && task.cover == null -> Remote(task.activity).cancel()

            roll < 80 && task.isAlive -> task.rotate()

            roll < 84 -> task.leave().also { shown -= task }

            roll < 88 -> task.discard().also { shown -= task }

            roll < 91 -> device.killProcess().also { shown.clear() }

            roll < 96 -> changeSettings()

            else -> device.advanceTime(2500)
        }
    }

    private fun ask(task: Task<Activity>, wanted: List<String>) {
        val payload = "call${calls++}"
        if (owed.keys.any { it in sawSettingsChange }) sawSettingsChange += payload
        owed[payload] = task
        Remote(task.activity).run {
            if (random.nextBoolean()) {
                ask(
                    payload,
                    *wanted.toTypedArray(),
                )
            } else {
                askInFragment(payload, *wanted.toTypedArray())
            }
        }
    }

    private fun changeSettings() {
        val name = names.random(random)
        val wasGranted = application.checkSelfPermission(name) == 0
        device.changeInSettings(name, if (wasGranted) Setting.Deny else Setting.Allow)
        sawSettingsChange += owed.keys
        if (wasGranted) shown.clear()
    }

    private fun answer() {
        when (val screen = device.screen) {
            is OnScreen.SystemDialog -> when (random.nextInt(12)) {
                0 -> device.interruptDialog()
                1 -> device.loseDialogResult()
                in 2..7 -> denyAsFinallyAsOffered(screen)
                else -> device.choose(screen.choices.random(random))
            }

            is OnScreen.Prompt -> if (random.nextInt(4) > 0) device.acceptPrompt() else device.declinePrompt()

            is OnScreen.OtherScreen -> device.comeBack()

            OnScreen.App -> device.advanceTime(2500)
        }
    }

    private fun denyAsFinallyAsOffered(dialog: OnScreen.SystemDialog) = device.choose(
        dialog.choices.last { it.name.startsWith("Deny") },
    )

    private var requestsSeen = 0

    private fun check() {
        // Two can be up only if the user brought one back; a new launch must find the screen free.
        val dialogs = shown.count { it.cover is OnScreen.SystemDialog }
        val prompts = ShadowDialog.getShownDialogs().count { it.isShowing }
        assertTrue("$prompts prompts at once", prompts <= 1)
        if (device.systemRequests.size > requestsSeen) assertTrue("Two dialogs at once", dialogs + prompts <= 1)
        requestsSeen = device.systemRequests.size

        for (task in tasks.filter {
            it.isAlive
        }) {
            Remote(task.activity).takeOutcomes().forEach { checkOutcome(it, task) }
        }
    }

    private fun checkOutcome(outcome: String, task: Task<Activity>) {
        val payload = outcome.substringBefore(' ')
        assertEquals("Twice, or to the wrong task: $outcome", task, owed.remove(payload))
        for (name in names) {
            val status = outcome.substringAfter(name.substringAfterLast('.') + "=", "")
            if (status.startsWith("Granted")) assertEquals(outcome, 0, application.checkSelfPermission(name))
            if (status.startsWith("Blocked(certain=true") && payload !in sawSettingsChange) {
                assertFalse(outcome, device.wouldShowDialog(name))
            }
        }
    }

    private fun drain() {
        tasks.forEach {
            it.show()
            shown += it
            check()
        }
        repeat(400) {
            if (owed.isEmpty() && device.screen == OnScreen.App) return
            answer()
            check()
        }
    }

    private fun offersSettingsByTheThirdTap() {
        device.given(CAMERA, Start.Blocked)
        device.setPace(systemMillis = 1800, userMillis = 2500)
        tasks[0].show()
        val isOffered = (1..3).any {
            device.advanceTime(3000)
            Remote(tasks[0].activity).ask("tap", CAMERA)
            device.advanceTime(1000)
            device.screen is OnScreen.Prompt
        }
        assertTrue("Three taps on a slow phone led nowhere", isOffered)
    }
}
