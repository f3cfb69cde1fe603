package consumer

import android.os.Bundle
import android.widget.Button
import androidx.activity.ComponentActivity
import dev.latchkey.Permission
import dev.latchkey.registerForRequest

class ScanActivity : ComponentActivity() {
    private val camera = registerForRequest("camera") { title = if (it.isSatisfied) "Scanning" else "Refused" }

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(Button(this).apply { setOnClickListener { camera.launch(Permission.Camera) } })
    }
}
