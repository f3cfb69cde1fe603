package dev.latchkey.sample

import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.activity.enableEdgeToEdge
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.material3.Button
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.Surface
import androidx.compose.material3.Text
import androidx.compose.material3.darkColorScheme
import androidx.compose.material3.lightColorScheme
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.res.colorResource
import androidx.compose.ui.res.stringResource
import androidx.compose.ui.unit.dp
import dev.latchkey.Permission
import dev.latchkey.compose.AccessGate
import dev.latchkey.compose.rememberRequestState

class ComposeActivity : ComponentActivity() {
    override fun onCreate(savedInstanceState: Bundle?) {
        enableEdgeToEdge()
        super.onCreate(savedInstanceState)
        setContent {
            val colors = (if (isSystemInDarkTheme()) darkColorScheme() else lightColorScheme()).copy(
                primary = colorResource(R.color.primary),
                onPrimary = colorResource(R.color.on_primary),
                surface = colorResource(R.color.surface),
            )
            MaterialTheme(colors) {
                Surface(Modifier.fillMaxSize()) {
                    Column(Modifier.safeDrawingPadding().padding(20.dp, 48.dp), Arrangement.spacedBy(16.dp)) {
                        Text(stringResource(R.string.compose_title), style = MaterialTheme.typography.displaySmall)
                        Viewfinder()
                    }
                }
            }
        }
    }
}

@Composable
private fun Viewfinder() {
    val camera = rememberRequestState(Permission.Camera)
    AccessGate(
        camera,
        fallback = {
            Text(stringResource(R.string.compose_closed))
            Button(onClick = { camera.launch() }) { Text(stringResource(R.string.compose_turn_on)) }
        },
    ) {
        Text(stringResource(R.string.compose_open))
    }
}
