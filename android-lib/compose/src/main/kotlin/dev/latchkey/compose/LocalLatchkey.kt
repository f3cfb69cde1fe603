package dev.latchkey.compose

import androidx.compose.runtime.Composable
import androidx.compose.runtime.ProvidableCompositionLocal
import androidx.compose.runtime.remember
import androidx.compose.runtime.staticCompositionLocalOf
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.platform.LocalInspectionMode
import dev.latchkey.AccessStatus
import dev.latchkey.FakeLatchkey
import dev.latchkey.Latchkey

/** The Latchkey for the composables below. Null stands for the app's own, or in a preview for a [FakeLatchkey]. */
public val LocalLatchkey: ProvidableCompositionLocal<Latchkey?> = staticCompositionLocalOf { null }

@Composable
internal fun currentLatchkey(previewStatus: AccessStatus): Latchkey {
    val provided = LocalLatchkey.current
    val context = LocalContext.current
    val isPreview = LocalInspectionMode.current
    return remember(provided, context, previewStatus) {
        provided
            ?: if (isPreview) FakeLatchkey(previewStatus) else Latchkey.get(context)
    }
}
