package dev.latchkey.testing

import android.app.Activity
import android.app.Dialog
import android.content.Intent
import android.util.Log
import dev.latchkey.InternalLatchkeyApi
import dev.latchkey.testing.ffi.Simulator
import dev.latchkey.testing.ffi.SimulatorException
import dev.latchkey.testing.robolectric.OperatingSystem
import dev.latchkey.testing.robolectric.latestPrompt
import dev.latchkey.testing.robolectric.press
import dev.latchkey.testing.robolectric.toOnScreen
import org.junit.rules.TestRule
import org.junit.runner.Description
import org.junit.runners.model.Statement
import org.robolectric.shadows.ShadowLog

/**
 * Puts a model of Android's permission rules behind Robolectric, which has none. The test plays the user and the
 * system.
 *
 * The device has Robolectric's API level and the app's manifest. Every member first lets the app catch up.
 */
public class SimulatedDeviceRule : TestRule {
    private var running: OperatingSystem? = null
    private val system: OperatingSystem get() = checkNotNull(running) {
        "Declare this as a @get:Rule of a Robolectric test."
    }
    private val settled: OperatingSystem get() = system.apply { settle() }

    /** Runs the test on a fresh device. */
    override fun apply(base: Statement, description: Description): Statement = object : Statement() {
        override fun evaluate() {
            ShadowLog.setLoggable(LOG_TAG, Log.DEBUG)
            OperatingSystem().use {
                running = it
                base.evaluate()
            }
        }
    }

    /** What covers the app now. */
    public val screen: OnScreen get() = settled.let {
        it.coverOnScreen() ?: latestPrompt()?.toOnScreen() ?: OnScreen.App
    }

    /** Latchkey's prompt, if one is showing. */
    public val promptDialog: Dialog? get() = settled.let { latestPrompt() }

    /** The intent of the screen that the app has opened, if it has. */
    public val openedIntent: Intent? get() = settled.openedIntent()

    /** The names in each call of `requestPermissions` so far, whether or not it showed anything. */
    public val systemRequests: List<List<String>> get() = settled.requests.toList()

    /** How many pages of the system dialog have been shown. */
    public val dialogsShown: Int get() = settled.dialogsShown

    /** What the user and the core have done so far, a line each. */
    public val story: List<String> get() = ShadowLog.getLogsForTag(LOG_TAG).map { it.msg }

    /** Installs the app afresh with another manifest. Call it before anything else. */
    public fun install(
        permissions: List<String>,
        targetSdk: Int = system.targetSdk,
        neverForLocation: List<String> = emptyList(),
    ): Unit = system.install(permissions, targetSdk, neverForLocation)

    /** Puts a permission into a state, without the app learning of it. */
    public fun given(permission: String, start: Start): Unit =
        change("Given $permission is $start") { put(permission, start.counterpart()) }

    /** Sets how long Android takes to answer by itself, and the user to answer a page. */
    public fun setPace(systemMillis: Long, userMillis: Long): Unit =
        system.simulator.setPace(systemMillis.toULong(), userMillis.toULong())

    /** The device has no permission controller, so every request throws. */
    public fun removePermissionController(): Unit = system.simulator.removeController()

    /** The device lacks the screens for which [isMissing] holds. */
    public fun removeScreens(isMissing: (Intent) -> Boolean) {
        system.missingScreens += isMissing
    }

    /** Starts an activity in a task of its own, beside any that are shown. */
    public fun <A : Activity> launch(type: Class<A>): Task<A> = system.launch(type)

    /** The user answers the system dialog. */
    public fun choose(choice: Choice): Unit =
        act("The user chooses $choice") { answerDialog { chooseIn(it, choice.counterpart()) } }

    /** Chooses [Choice.Allow]. */
    public fun allow(): Unit = choose(Choice.Allow)

    /** Chooses [Choice.Deny]. */
    public fun deny(): Unit = choose(Choice.Deny)

    /** Chooses [Choice.Dismiss]. */
    public fun dismiss(): Unit = choose(Choice.Dismiss)

    /** The system dialog ends with empty result arrays. */
    public fun interruptDialog(): Unit = act("The dialog is interrupted") { answerDialog { interrupt(it) } }

    /** The system dialog goes away, and no result ever comes. */
    public fun loseDialogResult(): Unit = act("The dialog goes, and its result is lost") { loseDialog() }

    /** The user goes on from Latchkey's prompt. */
    public fun acceptPrompt(): Unit = answerPrompt("The user accepts the prompt", android.R.id.button1)

    /** The user says no to Latchkey's prompt. */
    public fun declinePrompt(): Unit = answerPrompt("The user declines the prompt", android.R.id.button2)

    /** The user closes the screen that the app opened. */
    public fun comeBack(): Unit = act("The user comes back") { closeScreen() }

    /** The user changes a permission in Settings. As on a phone, losing a grant kills the app's process. */
    public fun changeInSettings(permission: String, setting: Setting): Unit =
        change("In Settings, the user chooses $setting for $permission") {
            chooseInSettings(permission, setting.counterpart())
        }

    /** Sets the policy for later requests. */
    public fun setPolicy(policy: DevicePolicy): Unit =
        change("The device policy is $policy") { setPolicy(policy.counterpart()) }

    /** One-time grants end, as they do soon after the app is left. */
    public fun expireOneTimeGrants(): Unit = change("One-time grants expire") { expireOneTimeGrants() }

    /** From API 30: the reset of an app that has not been used for months. */
    public fun autoReset(): Unit = change("Android resets the unused app") { autoReset() }

    /** The app goes to the background and is killed there. [Task.show] brings an activity back from its saved state. */
    public fun killProcess(): Unit = act("The process is killed") { killProcess() }

    /** Time passes, and timers fire. */
    public fun advanceTime(millis: Long): Unit = settled.pass(millis)

    /** Lets the app and Android catch up with each other. */
    public fun settle(): Unit = system.settle()

    /** Whether asking for these would show a dialog, which no app can know. */
    public fun wouldShowDialog(vararg permissions: String): Boolean =
        settled.simulator.wouldShowDialog(permissions.toList())

    /** Gives each later process a class loader of its own, and says whether androidx.startup runs in it. */
    @InternalLatchkeyApi
    public fun useProcesses(runsStartup: Boolean = true, newLoader: () -> ClassLoader) {
        system.process.configure(runsStartup, newLoader)
    }

    private fun answerPrompt(line: String, button: Int) = act(line) {
        checkNotNull(latestPrompt()) { "no prompt of Latchkey's is open" }.press(button)
    }

    private fun change(line: String, action: Simulator.() -> Unit) = act(line) { changeDevice(action) }

    private fun act(line: String, action: OperatingSystem.() -> Unit) {
        val before = screen
        val earlier = story
        Log.i(LOG_TAG, line.replace("android.permission.", ""))
        try {
            system.action()
        } catch (failure: Exception) {
            if (failure !is IllegalStateException && failure !is SimulatorException) throw failure
            throw AssertionError(
                "$line, but ${failure.message}.\nOn screen: $before\nSo far:\n  ${earlier.joinToString("\n  ")}",
                failure,
            )
        }
        system.settle()
    }

    private companion object {
        const val LOG_TAG = "Latchkey"
    }
}
