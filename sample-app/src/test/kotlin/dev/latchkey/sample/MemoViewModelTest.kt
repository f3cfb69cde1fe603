package dev.latchkey.sample

import dev.latchkey.AccessStatus
import dev.latchkey.Latchkey
import dev.latchkey.Permission
import dev.latchkey.testing.Choice
import dev.latchkey.testing.OnScreen
import dev.latchkey.testing.SimulatedDevice
import dev.latchkey.testing.Start
import dev.latchkey.testing.everyPath
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.launch
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.resetMain
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.test.setMain
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test

/** Plain JVM tests: no Robolectric, and no set-up beyond the usual one for `viewModelScope`. */
@OptIn(ExperimentalCoroutinesApi::class)
class MemoViewModelTest {
    @Before
    fun setMain() = Dispatchers.setMain(StandardTestDispatcher())

    @After
    fun resetMain() = Dispatchers.resetMain()

    @Test
    fun `the second denial on Android 11 is final, and the next tap offers Settings`() = runTest {
        val device = SimulatedDevice(api = 30, given = mapOf(Permission.Microphone to Start.Denied))
        val viewModel = MemoViewModel(device.latchkey)

        viewModel.onRecordTapped()
        device.acceptPrompt()
        device.choose(Choice.Deny)
        assertEquals(MemoState.Refused, viewModel.state.value)

        viewModel.onRecordTapped()
        assertTrue(device.screen is OnScreen.Prompt)
    }

    @Test
    fun `on every path it records exactly when it may`() {
        everyPath(apis = listOf(29, 30, 34), depth = 5) {
            val viewModel = MemoViewModel(device.latchkey)
            repeat(3) {
                viewModel.onRecordTapped()
                letUserAnswer()
                val isHeld = device.latchkey.isGranted(Permission.Microphone)
                assertEquals(if (isHeld) MemoState.Recording else MemoState.Refused, viewModel.state.value)
            }
        }
    }

    /** It knows of yes, no and never. It does not know that from Android 11 the user can answer nothing at all. */
    class NaiveViewModel(private val latchkey: Latchkey, private val scope: CoroutineScope) {
        var isBusy = false

        fun onRecordTapped() = scope.launch {
            isBusy = true
            when (latchkey.request(Permission.Microphone)[Permission.Microphone]) {
                AccessStatus.Granted, AccessStatus.Denied, is AccessStatus.Blocked -> isBusy = false
                else -> Unit
            }
        }
    }

    @Test
    fun `every path finds the spinner that never stops`() {
        val failure = assertThrows(AssertionError::class.java) {
            everyPath {
                val viewModel = NaiveViewModel(device.latchkey, scope)
                repeat(2) {
                    viewModel.onRecordTapped()
                    letUserAnswer()
                    assertEquals(false, viewModel.isBusy)
                }
            }
        }
        assertTrue(failure.message, "The shortest, on API 30: Dismiss" in failure.message.orEmpty())
    }
}
