package dev.latchkey.annotations

import android.net.Uri
import android.os.Build
import dev.latchkey.Permission
import dev.latchkey.testing.Choice
import dev.latchkey.testing.SimulatedDeviceRule
import dev.latchkey.testing.Start
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config
import org.robolectric.shadows.ShadowSettings

/** Runs what real KSP has generated for the screens beside this file. */
@RunWith(RobolectricTestRunner::class)
@Config(sdk = [24, 34])
class GeneratedCodeTest {
    @get:Rule
    val device = SimulatedDeviceRule()

    private fun KotlinScreen.tapScan() =
        scanWithAccess(Uri.parse("content://pages/7"), Quality.High, listOf("a\"b", "é"), null)

    @Test
    fun `the call happens with its arguments after a rotation and process death`() {
        val task = device.launch(KotlinScreen::class.java)
        task.activity.tapScan()
        task.rotate()
        device.killProcess()
        task.show()
        device.allow()
        assertEquals(listOf("scan content://pages/7 High [a\"b, é] null"), task.activity.calls)
    }

    @Test
    fun `arguments too large to save still survive a rotation`() {
        val task = device.launch(KotlinScreen::class.java)
        task.activity.scanWithAccess(Uri.EMPTY, Quality.Low, listOf("x".repeat(20_000)), null)
        task.rotate()
        device.allow()
        assertEquals(20_000, task.activity.calls.single().count { it == 'x' })
    }

    @Test
    fun `denial, the rationale's cancel and proceed, and never-ask-again each reach their handler`() {
        val screen = device.launch(KotlinScreen::class.java).activity
        screen.tapScan()
        device.deny()
        for (proceeds in listOf(false, true)) {
            screen.tapScan()
            assertNull(device.promptDialog)
            screen.rationale!!.run { if (proceeds) accept() else decline() }
            device.settle()
        }
        device.choose(if (Build.VERSION.SDK_INT >= 30) Choice.Deny else Choice.DenyAndDontAskAgain)
        assertEquals(listOf("denied Completed", "denied Declined", "blocked"), screen.calls)
    }

    @Test
    fun `a special access works, and an argument that fits no Bundle survives a rotation only`() {
        val task = device.launch(KotlinScreen::class.java)
        var shown = 0
        for (upheaval in listOf(task::rotate, device::killProcess)) {
            ShadowSettings.setCanDrawOverlays(false)
            task.activity.floatWithAccess { shown++ }
            device.settle()
            ShadowSettings.setCanDrawOverlays(true)
            upheaval()
            task.show()
            device.comeBack()
            task.rotate()
            assertEquals(1, shown)
        }
    }

    @Test
    fun `above its highest level a method runs without asking`() {
        val screen = device.launch(KotlinScreen::class.java).activity
        screen.legacyWithAccess()
        if (Build.VERSION.SDK_INT <= 28) device.allow()
        assertEquals(listOf("legacy"), screen.calls)
    }

    @Test
    fun `a fragment's named request outlives the process`() {
        val task = device.launch(KotlinScreen::class.java)
        fun fragment() = task.activity.supportFragmentManager.findFragmentByTag("scan") as ScanFragment
        task.activity.supportFragmentManager.beginTransaction().add(ScanFragment(), "scan").commitNow()
        fragment().scanWithAccess(3)
        device.killProcess()
        task.show()
        device.allow()
        device.deny()
        assertEquals(listOf(3), fragment().calls)
    }

    @Test
    fun `a plain activity in Java works the same`() {
        device.given(Permission.Microphone, Start.NeverAsked)
        val task = device.launch(JavaScreen::class.java)
        task.activity.onRecordTapped()
        device.declinePrompt()
        assertEquals(listOf("denied"), task.activity.calls)
        task.activity.onRecordTapped()
        task.rotate()
        device.acceptPrompt()
        device.allow()
        assertEquals(listOf("record 30 null"), task.activity.calls)
    }
}
