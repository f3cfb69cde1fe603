package consumer;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.ContentProvider;
import android.content.Intent;
import android.os.Looper;
import android.view.ViewGroup;
import java.util.function.BooleanSupplier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowActivity;
import org.robolectric.shadows.ShadowLog;

/** Runs against R8's output, so it knows only what Android would: the names in the manifest. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34)
public class ShrunkTest {
    @Test
    public void aRequestGoesThroughTheCoreAndARecreation() throws Exception {
        Class<?> startup = Class.forName("androidx.startup.InitializationProvider");
        Robolectric.buildContentProvider(startup.asSubclass(ContentProvider.class)).create();
        ActivityController<? extends Activity> screen =
                Robolectric.buildActivity(Class.forName("consumer.ScanActivity").asSubclass(Activity.class)).setup();

        screen.get().<ViewGroup>findViewById(android.R.id.content).getChildAt(0).performClick();
        await("Android's dialog", () -> shadowOf(screen.get()).getLastRequestedPermission() != null);
        ShadowActivity.PermissionsRequest request = shadowOf(screen.get()).getLastRequestedPermission();
        screen.recreate().pause();

        shadowOf(screen.get()).grantPermissions(request.requestedPermissions);
        Intent answer = new Intent()
                .putExtra("android.content.pm.extra.REQUEST_PERMISSIONS_NAMES", request.requestedPermissions)
                .putExtra("android.content.pm.extra.REQUEST_PERMISSIONS_RESULTS", new int[] {0});
        shadowOf(screen.get()).internalCallDispatchActivityResult(
                "@android:requestPermissions:", request.requestCode, Activity.RESULT_OK, answer);
        screen.resume();
        await("The outcome", () -> "Scanning".contentEquals(screen.get().getTitle()));
        assertEquals("android.permission.CAMERA", request.requestedPermissions[0]);
    }

    private static void await(String what, BooleanSupplier isThere) throws InterruptedException {
        for (int round = 0; !isThere.getAsBoolean(); round++) {
            if (round == 3000) throw new AssertionError(what + " never came: " + ShadowLog.getLogsForTag("Latchkey"));
            Thread.sleep(10);
            shadowOf(Looper.getMainLooper()).idle();
        }
    }
}
