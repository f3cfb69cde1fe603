package consumer

import android.Manifest
import android.os.Bundle
import android.widget.Button
import androidx.activity.ComponentActivity
import androidx.activity.result.contract.ActivityResultContracts.RequestPermission

/** The same app on the bare contract, to measure what Latchkey adds. */
class ScanActivity : ComponentActivity() {
    private val camera = registerForActivityResult(RequestPermission()) { title = if (it) "Scanning" else "Refused" }

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(Button(this).apply { setOnClickListener { camera.launch(Manifest.permission.CAMERA) } })
    }
}
