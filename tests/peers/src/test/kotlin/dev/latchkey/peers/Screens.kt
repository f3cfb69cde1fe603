package dev.latchkey.peers

import android.Manifest.permission.SYSTEM_ALERT_WINDOW
import android.content.Context
import android.os.Bundle
import android.os.Handler
import android.view.View
import androidx.activity.result.contract.ActivityResultContracts.RequestMultiplePermissions
import androidx.fragment.app.Fragment
import androidx.fragment.app.FragmentActivity
import com.fondesa.kpermissions.PermissionStatus
import com.fondesa.kpermissions.allGranted
import com.fondesa.kpermissions.anyPermanentlyDenied
import com.fondesa.kpermissions.extension.permissionsBuilder
import com.fondesa.kpermissions.request.PermissionRequest
import com.permissionx.guolindev.PermissionX
import com.permissionx.guolindev.dialog.RationaleDialog
import dev.latchkey.AccessRequest
import dev.latchkey.Permission
import dev.latchkey.Strategy
import dev.latchkey.registerForRequest
import pub.devrel.easypermissions.EasyPermissions

enum class Answer { Granted, NotGranted, Permanent }

/** One library, set up for [Screen.requests] in the way that lets it do best. */
abstract class Screen : FragmentActivity() {
    val answers = mutableListOf<Answer>()

    abstract fun ask(index: Int)

    protected fun report(isGranted: Boolean, isPermanent: Boolean) {
        answers += if (isGranted) {
            Answer.Granted
        } else if (isPermanent) {
            Answer.Permanent
        } else {
            Answer.NotGranted
        }
    }

    override fun onResume() {
        super.onResume()
        if (resumesLeft-- > 0) window.decorView.post { ask(0) }
    }

    companion object {
        var requests = emptyList<List<String>>()

        /** On how many more resumes to ask. */
        var resumesLeft = 0
    }
}

/** Asks while the fragment manager is still adding it. */
class AskingFragment : Fragment() {
    override fun onStart() {
        super.onStart()
        (activity as Screen).ask(0)
    }
}

class LatchkeyScreen : Screen() {
    private val launcher = registerForRequest("ask") { report(it.isSatisfied, it.blocked.isNotEmpty()) }

    // As the others are set up, it shows no dialogs of its own.
    override fun ask(index: Int) = launcher.launch(
        AccessRequest {
            requests[index].forEach { required(Permission.of(it)) }
            strategy = Strategy.Bare
        },
    )
}

class ContractScreen : Screen() {
    private val launchers = requests.map {
        registerForActivityResult(RequestMultiplePermissions()) {
            report(it.isNotEmpty() && false !in it.values, false)
        }
    }

    override fun ask(index: Int) = launchers[index].launch(requests[index].toTypedArray())
}

class PermissionXScreen : Screen() {
    override fun ask(index: Int) {
        var isPermanent = false
        PermissionX.init(this).permissions(requests[index])
            // It asks for special accesses only by way of an explanation.
            .onExplainRequestReason { scope, names ->
                if (SYSTEM_ALERT_WINDOW in names) scope.showRequestReasonDialog(AcceptedAtOnce(this, names))
            }
            .onForwardToSettings { _, _ -> isPermanent = true }
            .request { isGranted, _, _ -> report(isGranted, isPermanent) }
    }
}

private class AcceptedAtOnce(context: Context, private val names: List<String>) : RationaleDialog(context) {
    private val accept = View(context).also { Handler(context.mainLooper).post(it::performClick) }

    override fun getPositiveButton() = accept

    override fun getNegativeButton() = null

    override fun getPermissionsToRequest() = names
}

class KPermissionsScreen :
    Screen(),
    PermissionRequest.Listener {
    private lateinit var built: List<PermissionRequest>

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        built = requests.map { names -> permissionsBuilder(names.first(), *names.drop(1).toTypedArray()).build() }
        built.forEach { it.addListener(this) }
    }

    override fun onPermissionsResult(result: List<PermissionStatus>) =
        report(result.allGranted(), result.anyPermanentlyDenied())

    override fun ask(index: Int) = built[index].send()
}

class EasyPermissionsScreen :
    Screen(),
    EasyPermissions.PermissionCallbacks {
    override fun ask(index: Int) =
        EasyPermissions.requestPermissions(this, "Why", index, *requests[index].toTypedArray())

    @Suppress("OVERRIDE_DEPRECATION", "DEPRECATION")
    override fun onRequestPermissionsResult(code: Int, names: Array<String>, results: IntArray) {
        super.onRequestPermissionsResult(code, names, results)
        EasyPermissions.onRequestPermissionsResult(code, names, results, this)
    }

    override fun onPermissionsGranted(code: Int, names: List<String>) = report(true, false)

    override fun onPermissionsDenied(code: Int, names: List<String>) =
        report(false, EasyPermissions.somePermissionPermanentlyDenied(this, names))
}
