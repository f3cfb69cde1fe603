package dev.latchkey

import dev.latchkey.fixtures.CAMERA
import dev.latchkey.fixtures.ComponentHost
import dev.latchkey.fixtures.ConfigurableApp
import dev.latchkey.fixtures.DeviceTestCase
import dev.latchkey.fixtures.configure
import dev.latchkey.fixtures.outcome
import dev.latchkey.testing.Choice
import dev.latchkey.testing.Start
import kotlinx.coroutines.runBlocking
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.RuntimeEnvironment
import org.robolectric.annotation.Config

/** A second app on the sample app's policy, which `assets/shared.json` links to. */
@Config(sdk = [24, 34], application = ConfigurableApp::class)
class PolicyTest : DeviceTestCase() {
    private val logged = mutableListOf<Outcome>()
    private val log = object : StrategyHooks("log") {
        override suspend fun RequestScope.afterResult(outcome: Outcome) {
            logged += outcome
        }
    }

    private fun start(vararg assets: String = arrayOf("shared.json", "kiosk.json")) = run {
        configure { policyAssets(*assets).hooks(log) }
        launch<ComponentHost>()
    }

    @Test
    fun `its own layer changes what the shared requests mean, and a named request survives process death`() {
        val task = start()
        task.activity.launcher.launch(AccessRequest.named("check-in"))
        assertEquals("Your location pins this note to the map.", prompt.message)
        device.acceptPrompt()
        device.killProcess()
        task.show()
        device.choose(if (api >= 31) Choice.Approximate else Choice.Allow)
        if (api >= 33) device.declinePrompt()
        assertEquals(
            listOf(Permission.Location, Permission.Notifications),
            task.activity.outcome.statuses.keys.toList(),
        )
        assertTrue(task.activity.outcome.isSatisfied && latchkey.isSatisfied(AccessRequest.named("check-in")))
    }

    @Test
    fun `a strategy in the file runs the app's hooks, unless the request overrides it`() {
        start()
        val scan = ask(AccessRequest.named("scan"))
        assertTrue(latchkey.isInProgress(AccessRequest.named("scan")))
        device.deny()
        assertEquals(listOf(scan.outcome), logged)
        ask(AccessRequest.named("scan") { strategy = Strategy.Recommended })
        device.declinePrompt()
        assertEquals(1, logged.size)
    }

    @Test
    fun `texts follow the user's language and script`() {
        device.given(CAMERA, Start.Denied)
        configure { policyAssets("shared.json") }
        val starts = listOf("zh-rCN", "zh-rTW", "de", "en-rGB").map { language ->
            RuntimeEnvironment.setQualifiers(language)
            val task = launch<ComponentHost>()
            ask(Permission.Camera)
            prompt.message.take(3).also { task.finish() }
        }
        assertEquals(listOf("相机可", "The", "The", "The"), starts)
    }

    @Test
    fun `a refused file is skipped, and the request that it should have named fails with its line and column`() {
        start("shared.json", "broken.json", "absent.json")
        val outcome = ask(AccessRequest.named("pay")).outcome
        val reason = (outcome.ending as Ending.Failed).reason
        assertEquals(FailureReason.UnknownRequest to false, reason to outcome.isSatisfied)
        val parts = listOf(
            "no request \"pay\"",
            "broken.json was refused: line 1, column 53",
            "nearest valid name is \"nfc\"",
            "absent.json",
        )
        assertTrue(reason.message, parts.all { it in reason.message })
        assertFalse(latchkey.isSatisfied(AccessRequest.named("scan")))
        assertThrows(IllegalArgumentException::class.java) { latchkey.audit(AccessRequest.named("pay")) }
    }

    @Test
    fun `a file from elsewhere can be layered at run time, and a bad one changes nothing`() = runBlocking {
        start()
        device.given(android.Manifest.permission.RECORD_AUDIO, Start.Granted)
        val file = """{"version": 1, "requests": {"scan": {"required": ["microphone"]}}}"""
        val refusal = runCatching {
            latchkey.layerPolicy(file.replace("required", "requird").toByteArray())
        }.exceptionOrNull() as PolicyException
        assertEquals(listOf(1, 38, "required"), listOf(refusal.line, refusal.column, refusal.nearestName))
        assertFalse(latchkey.isSatisfied(AccessRequest.named("scan")))
        latchkey.layerPolicy(file.toByteArray(Charsets.UTF_16))
        assertTrue(latchkey.isSatisfied(AccessRequest.named("scan")))
    }

    @Test
    fun `a named request for what is held needs no activity`() {
        configure { policyAssets("shared.json") }
        device.given(CAMERA, Start.Granted)
        assertTrue(ask(AccessRequest.named("scan")).outcome.isSatisfied)
    }
}
