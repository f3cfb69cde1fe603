package dev.latchkey

import android.app.Activity
import android.content.Context
import android.os.Bundle
import android.os.Handler
import android.os.Looper
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.lifecycleScope
import androidx.lifecycle.repeatOnLifecycle
import dev.latchkey.fixtures.CAMERA
import dev.latchkey.fixtures.ComponentHost
import dev.latchkey.fixtures.DeviceTestCase
import dev.latchkey.fixtures.MICROPHONE
import dev.latchkey.testing.OnScreen
import dev.latchkey.testing.Start
import kotlinx.coroutines.launch
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import java.util.concurrent.CyclicBarrier
import kotlin.concurrent.thread

/** Calls from awkward places. */
class CallSiteTest : DeviceTestCase() {
    class AsksOnResume : ComponentHost() {
        override fun onResume() {
            super.onResume()
            launcher.launch(bareRequest(Permission.Camera))
        }
    }

    @Test
    fun `asking on every resume reaches Android once, and a later tap still can`() {
        device.given(CAMERA, Start.Denied)
        val task = launch<AsksOnResume>()
        denyForGood()
        assertEquals(
            listOf(Ending.Completed, Ending.Skipped(SkipReason.Repeat)),
            task.activity.outcomes.map { it.ending },
        )
        assertEquals(1, device.systemRequests.size)

        task.activity.launcher.launch(Permission.Camera)
        assertEquals("Open Settings", prompt.acceptLabel)
        device.declinePrompt()
        task.leave()
        task.show()
        assertEquals(3, device.systemRequests.size)
    }

    class PostsTwoOnResume : ComponentHost() {
        override fun onResume() {
            super.onResume()
            Handler(Looper.getMainLooper()).post {
                launcher.launch(bareRequest(Permission.Camera))
                launcher.launch(bareRequest(Permission.Microphone))
            }
        }
    }

    @Test
    fun `two requests posted from every resume do not keep each other going`() {
        device.given(CAMERA, Start.Blocked)
        device.given(MICROPHONE, Start.Blocked)
        launch<PostsTwoOnResume>()
        assertEquals(2, device.systemRequests.size)
    }

    class AsksSoonAfterResume : ComponentHost() {
        override fun onResume() {
            super.onResume()
            Handler(Looper.getMainLooper()).postDelayed({ launcher.launch(bareRequest(Permission.Camera)) }, 50)
        }
    }

    @Test
    fun `asking a little after every resume is bounded too`() {
        device.given(CAMERA, Start.Blocked)
        launch<AsksSoonAfterResume>()
        device.advanceTime(20_000)
        assertEquals(9, device.systemRequests.size)
    }

    class RepeatsWhileResumed : ComponentHost() {
        override fun onCreate(savedInstanceState: Bundle?) {
            super.onCreate(savedInstanceState)
            lifecycleScope.launch {
                repeatOnLifecycle(Lifecycle.State.RESUMED) {
                    outcomes += Latchkey.get(application).request(Permission.Camera)
                }
            }
        }
    }

    @Test
    fun `a coroutine that the dialog's own pause cancels gets the answer when it asks again`() {
        val activity = launch<RepeatsWhileResumed>().activity
        device.deny()
        assertEquals(
            listOf(Ending.Completed to setOf(Permission.Camera)),
            activity.outcomes.map { it.ending to it.denied },
        )
        assertEquals(OnScreen.App, device.screen)
    }

    class AsksEverywhere : Activity() {
        val payloads = mutableListOf<String?>()
        private val launcher = registerForRequest("ask") { payloads += it.payload }

        init {
            ask("constructor")
        }

        private fun ask(place: String) = launcher.launch(AccessRequest.of(Permission.Camera), place)

        override fun onCreate(savedInstanceState: Bundle?) {
            ask("before onCreate")
            super.onCreate(savedInstanceState)
            ask("onCreate")
        }

        override fun onStart() = super.onStart().also { ask("onStart") }

        override fun onPause() = super.onPause().also { ask("onPause") }

        override fun onSaveInstanceState(outState: Bundle) = super.onSaveInstanceState(outState).also { ask("onSave") }

        override fun onDestroy() = super.onDestroy().also { ask("onDestroy") }
    }

    @Test
    fun `asking is safe inside any lifecycle callback`() {
        val task = launch<AsksEverywhere>()
        device.allow()
        assertEquals(listOf("constructor", "before onCreate", "onCreate", "onStart", "onPause"), task.activity.payloads)
        task.leave()
        task.show()
        assertEquals(listOf("onPause", "onSave", "onStart"), task.activity.payloads.drop(5))
        task.finish()
        assertEquals(1, device.systemRequests.size)
    }

    @Test
    fun `many threads can check, ask and cancel at once`() {
        val activity = launch<ComponentHost>().activity
        val start = CyclicBarrier(8)
        val calls = arrayOfNulls<kotlinx.coroutines.Deferred<Outcome>>(8)
        val instance = latchkey
        List(8) { index ->
            thread {
                start.await()
                repeat(10) {
                    instance.status(Permission.Camera)
                    activity.launcher.launch(Permission.Camera)
                    ask(Permission.Microphone).cancel()
                }
                calls[index] = ask(Permission.Camera)
            }
        }.forEach(Thread::join)
        device.allow()
        assertTrue(calls.all { it!!.outcome.isSatisfied })
        assertEquals(80, activity.outcomes.count { it.isSatisfied })
        assertEquals(listOf(listOf(CAMERA)), device.systemRequests)
    }

    @Test
    fun `nor does it loop on a device whose launches fail`() {
        device.removePermissionController()
        launch<AsksOnResume>()
        assertEquals(2, device.systemRequests.size)
    }

    class SwallowsResults : ComponentHost() {
        @Suppress("OVERRIDE_DEPRECATION")
        override fun onRequestPermissionsResult(requestCode: Int, permissions: Array<String>, grantResults: IntArray) =
            Unit

        override fun getApplicationContext(): Context = baseContext
    }

    @Test
    fun `an activity that swallows results and wraps its application context still leads to Settings`() {
        device.given(CAMERA, Start.Blocked)
        val launcher = launch<SwallowsResults>().activity.launcher
        repeat(2) {
            launcher.launch(Permission.Camera)
            device.advanceTime(2500)
        }
        assertEquals("Open Settings", prompt.acceptLabel)
    }
}

private fun bareRequest(permission: Permission) =
    AccessRequest.Builder().required(permission).setStrategy(Strategy.Bare).build()
