package dev.latchkey.internal.android;

/** In Java because some vendors pass null result arrays, on which a Kotlin override would throw. */
@SuppressWarnings("deprecation")
abstract class PermissionResultFragment extends android.app.Fragment {
    abstract void onPermissionResult(int requestCode, boolean isEmpty);

    @Override
    public final void onRequestPermissionsResult(int requestCode, String[] permissions, int[] grantResults) {
        onPermissionResult(requestCode, grantResults != null && grantResults.length == 0);
    }
}
