package dev.latchkey.sample

import androidx.annotation.StringRes
import androidx.compose.foundation.isSystemInDarkTheme
import androidx.compose.foundation.layout.Arrangement
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.fillMaxSize
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.safeDrawingPadding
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

/** The app's colours, a title, and a column. */
@Composable
fun SampleScreen(@StringRes title: Int, content: @Composable () -> Unit) {
    val colors = (if (isSystemInDarkTheme()) darkColorScheme() else lightColorScheme()).copy(
        primary = colorResource(R.color.primary),
        onPrimary = colorResource(R.color.on_primary),
        surface = colorResource(R.color.surface),
    )
    MaterialTheme(colors) {
        Surface(Modifier.fillMaxSize()) {
            Column(Modifier.safeDrawingPadding().padding(20.dp, 48.dp), Arrangement.spacedBy(16.dp)) {
                Text(stringResource(title), style = MaterialTheme.typography.displaySmall)
                content()
            }
        }
    }
}
