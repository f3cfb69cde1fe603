package dev.latchkey;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import dev.latchkey.testing.SimulatedDeviceRule;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34)
public class JavaCallerTest {
    @Rule
    public final SimulatedDeviceRule device = new SimulatedDeviceRule();

    @Test
    public void aRequestReadsAsPlainJava() {
        Activity activity = device.launch(Activity.class).getActivity();
        List<Outcome> outcomes = new ArrayList<>();
        RequestLauncher launcher = ActivityRequests.registerForRequest(activity, "scan", outcomes::add);

        launcher.launch(new AccessRequest.Builder()
                .required(Permission.Camera, "To scan codes.")
                .onApiLevels(0, 28, builder -> builder.required(Permission.Microphone))
                .setStrategy(Strategy.ExplainFirst)
                .build());
        device.acceptPrompt();
        device.allow();

        assertTrue(outcomes.get(0).isSatisfied() && Latchkey.get(activity).isGranted(Permission.Camera));
        assertEquals(AccessStatus.Granted.INSTANCE, outcomes.get(0).get(Permission.Microphone));
    }
}
