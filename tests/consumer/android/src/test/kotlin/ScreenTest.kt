package consumer

import android.view.ViewGroup
import dev.latchkey.testing.SimulatedDeviceRule
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

@RunWith(RobolectricTestRunner::class)
class ScreenTest {
    @get:Rule
    val device = SimulatedDeviceRule()

    @Test
    fun `deny, read the rationale, allow`() {
        val activity = device.launch(ScanActivity::class.java).activity
        val button = activity.findViewById<ViewGroup>(android.R.id.content).getChildAt(0)
        button.performClick()
        device.deny()
        assertEquals("Refused", activity.title)
        button.performClick()
        device.acceptPrompt()
        device.allow()
        assertEquals("Scanning", activity.title)
    }
}
