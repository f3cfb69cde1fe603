package dev.latchkey.internal.android

import android.app.Activity
import android.content.Intent
import androidx.activity.ComponentActivity
import androidx.activity.result.ActivityResultLauncher
import androidx.activity.result.contract.ActivityResultContracts.RequestMultiplePermissions
import androidx.activity.result.contract.ActivityResultContracts.StartActivityForResult
import dev.latchkey.internal.Driver
import dev.latchkey.internal.ffi.DialogResult
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.OpId

/**
 * One activity's launches that await a result. A `ComponentActivity` goes through its result registry, any other
 * through [HeadlessFragment]. Each launch has its own key or code, so a late or stray result cannot be taken for
 * another's.
 */
internal class Launches(private val activity: Activity, private val driver: Driver) {
    /** The names are stored in saved state. */
    private enum class Route { RegistryDialog, RegistryScreen, Fragment }

    private class Launch(val route: Route) {
        var launcher: ActivityResultLauncher<*>? = null
    }

    private val open = HashMap<OpId, Launch>()

    /** A result that arrives inside the call is Android's way to say that the activity has another request open. */
    private var launching: OpId? = null

    /** As happens every time in an activity that overrides `onRequestPermissionsResult` without calling `super`. */
    private var hasLostResult = false

    fun ask(op: OpId, names: List<String>, byDetour: Boolean) {
        launching = op
        try {
            if (activity is ComponentActivity && !byDetour && !hasLostResult) {
                registerDialog(op, activity).launch(names.toTypedArray())
            } else {
                // The fragment ignores the activity's mark of an open request, which a lost result leaves set for good.
                open[op] = Launch(Route.Fragment)
                HeadlessFragment.of(activity).ask(names.toTypedArray(), codeOf(op))
            }
        } finally {
            launching = null
        }
    }

    fun open(op: OpId, intent: Intent) {
        if (activity is ComponentActivity) {
            registerScreen(op, activity).launch(intent)
        } else {
            open[op] = Launch(Route.Fragment)
            HeadlessFragment.of(activity).open(intent, codeOf(op))
        }
    }

    /** [isEmpty] is null for a screen. */
    fun onFragmentResult(code: Int, isEmpty: Boolean?) {
        val op = open.keys.firstOrNull { codeOf(it) == code && open[it]?.route == Route.Fragment } ?: return
        onResult(op, isEmpty)
    }

    /** Gives up on a launch that has had no result. */
    fun abandon(op: OpId) {
        hasLostResult = hasLostResult || open[op]?.route == Route.RegistryDialog
        forget(op)
    }

    private fun forget(op: OpId) {
        // From inside its own callback, the registry would keep the key for ever.
        open.remove(op)?.let { launch -> AndroidMainThread.post({ launch.launcher?.unregister() }) }
    }

    fun save(): Array<String> = open.map { (op, launch) -> "${launch.route} $op" }.toTypedArray()

    fun restore(saved: Array<String>) {
        for (entry in saved) {
            val op = entry.substringAfter(' ').toULongOrNull() ?: continue
            when (entry.substringBefore(' ')) {
                Route.Fragment.name -> open[op] = Launch(Route.Fragment)
                Route.RegistryDialog.name -> (activity as? ComponentActivity)?.let { registerDialog(op, it) }
                Route.RegistryScreen.name -> (activity as? ComponentActivity)?.let { registerScreen(op, it) }
            }
        }
    }

    private fun registerDialog(op: OpId, activity: ComponentActivity): ActivityResultLauncher<Array<String>> =
        track(op, Route.RegistryDialog) { key ->
            activity.activityResultRegistry.register(key, RequestMultiplePermissions()) { onResult(op, it.isEmpty()) }
        }

    private fun registerScreen(op: OpId, activity: ComponentActivity): ActivityResultLauncher<Intent> =
        track(op, Route.RegistryScreen) { key ->
            activity.activityResultRegistry.register(key, StartActivityForResult()) { onResult(op, null) }
        }

    /** The launch is noted first, because a parked result is delivered inside `register`. */
    private inline fun <I> track(
        op: OpId,
        route: Route,
        register: (String) -> ActivityResultLauncher<I>,
    ): ActivityResultLauncher<I> {
        val launch = Launch(route)
        open[op] = launch
        return register("dev.latchkey:$op").also { launch.launcher = it }
    }

    private fun onResult(op: OpId, isEmpty: Boolean?) {
        forget(op)
        val reply = when {
            isEmpty == null -> Input.Finished(op)
            !isEmpty -> Input.DialogClosed(op, DialogResult.ANSWERED)
            else -> Input.DialogClosed(op, if (launching == op) DialogResult.BUSY else DialogResult.INTERRUPTED)
        }
        driver.send(reply)
    }

    private fun codeOf(op: OpId): Int = (op and 0xffffu).toInt()
}
