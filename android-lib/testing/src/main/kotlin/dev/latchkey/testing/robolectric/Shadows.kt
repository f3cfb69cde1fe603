package dev.latchkey.testing.robolectric

import android.app.Activity
import android.app.Instrumentation
import android.content.Context
import android.content.Intent
import android.os.Bundle
import android.os.IBinder
import dev.latchkey.InternalLatchkeyApi
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.internal.ClassTracker
import org.robolectric.internal.ShadowProvider
import org.robolectric.shadows.ShadowApplicationPackageManager
import org.robolectric.shadows.ShadowInstrumentation
import java.util.AbstractMap.SimpleImmutableEntry

/**
 * Found by Robolectric as a service, so that tests need no `@Config`. Without the rule these shadows change nothing.
 */
@InternalLatchkeyApi
@javax.annotation.Priority(1)
public class Shadows : ShadowProvider {
    override fun reset(classTracker: ClassTracker?): Unit = Unit

    override fun getProvidedPackageNames(): Array<String> = emptyArray()

    override fun getShadows(): Collection<Map.Entry<String, String>> = listOf(
        SimpleImmutableEntry("android.app.Instrumentation", "$PACKAGE.LaunchShadow"),
        SimpleImmutableEntry("android.app.ApplicationPackageManager", "$PACKAGE.PackageManagerShadow"),
    )

    private companion object {
        const val PACKAGE = "dev.latchkey.testing.robolectric"
    }
}

/**
 * Sees every start for a result. Activities use the first overload; permission requests and platform fragments the
 * second.
 */
@InternalLatchkeyApi
@Implements(Instrumentation::class)
public open class LaunchShadow : ShadowInstrumentation() {
    @Implementation
    override fun execStartActivity(
        who: Context?,
        thread: IBinder?,
        token: IBinder?,
        target: Activity?,
        intent: Intent,
        requestCode: Int,
        options: Bundle?,
    ): Instrumentation.ActivityResult? {
        OperatingSystem.current?.intercept(target, null, intent, requestCode)
        return super.execStartActivity(who, thread, token, target, intent, requestCode, options)
    }

    @Implementation
    override fun execStartActivity(
        who: Context?,
        thread: IBinder?,
        token: IBinder?,
        target: String?,
        intent: Intent,
        requestCode: Int,
        options: Bundle?,
    ): Instrumentation.ActivityResult? {
        OperatingSystem.current?.intercept(who as? Activity, target, intent, requestCode)
        return super.execStartActivity(who, thread, token, target, intent, requestCode, options)
    }
}

/** Answers from the simulator. */
@InternalLatchkeyApi
@Implements(className = "android.app.ApplicationPackageManager", isInAndroidSdk = false)
public open class PackageManagerShadow : ShadowApplicationPackageManager() {
    @Implementation
    override fun shouldShowRequestPermissionRationale(permission: String): Boolean =
        OperatingSystem.current?.simulator?.rationale(permission)
            ?: super.shouldShowRequestPermissionRationale(permission)

    @Implementation
    override fun isPermissionRevokedByPolicy(permission: String, packageName: String?): Boolean =
        OperatingSystem.current?.simulator?.isRevokedByPolicy(permission)
            ?: super.isPermissionRevokedByPolicy(permission, packageName)
}
