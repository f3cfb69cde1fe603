package dev.latchkey.testing.robolectric

import android.app.Dialog
import android.view.View
import android.view.ViewGroup
import android.widget.TextView
import dev.latchkey.PromptKind
import dev.latchkey.testing.OnScreen
import org.robolectric.shadows.ShadowDialog

// The platform's, AppCompat's and Material's alerts share the ids of their message and buttons, but not of their title.

internal fun latestPrompt(): Dialog? = ShadowDialog.getShownDialogs().lastOrNull {
    it.isShowing &&
        it.findViewById<View>(android.R.id.button1) != null
}

internal fun Dialog.press(button: Int) {
    findViewById<View>(button).performClick()
}

internal fun Dialog.toOnScreen(kind: PromptKind): OnScreen {
    fun text(id: Int): String = findViewById<TextView>(id)?.text?.toString().orEmpty()
    val title = window?.decorView?.descendants()?.filterIsInstance<TextView>()?.firstOrNull { it.text.isNotEmpty() }
    return OnScreen.Prompt(
        kind,
        title?.text?.toString().orEmpty(),
        text(android.R.id.message),
        text(android.R.id.button1),
    )
}

private fun View.descendants(): List<View> =
    listOf(this) + if (this is ViewGroup) (0 until childCount).flatMap { getChildAt(it).descendants() } else emptyList()
