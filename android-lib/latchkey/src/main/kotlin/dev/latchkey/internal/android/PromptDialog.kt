package dev.latchkey.internal.android

import android.app.Activity
import android.app.AlertDialog
import android.app.Dialog
import android.content.DialogInterface
import android.util.TypedValue
import com.google.android.material.dialog.MaterialAlertDialogBuilder

/** Shows the kind of alert that the activity's theme styles. Back and a tap outside decline it. */
internal fun showPromptDialog(activity: Activity, wording: Wording, onAnswer: (Boolean) -> Unit): Dialog {
    val onClick = DialogInterface.OnClickListener { _, button -> onAnswer(button == DialogInterface.BUTTON_POSITIVE) }
    val dialog = try {
        LibraryAlerts.create(activity, wording, onClick)
    } catch (_: LinkageError) {
        null
    } ?: AlertDialog.Builder(activity).setTitle(wording.title).setMessage(wording.message)
        .setPositiveButton(wording.accept, onClick).setNegativeButton(wording.decline, onClick).create()
    dialog.setOnCancelListener { onAnswer(false) }
    dialog.show()
    return dialog
}

/** The only code that names AppCompat or Material, either of which the app may lack. */
private object LibraryAlerts {
    fun create(activity: Activity, wording: Wording, onClick: DialogInterface.OnClickListener): Dialog? {
        // AppCompat's own dialogs refuse a theme without this attribute.
        if (!activity.themeHas(androidx.appcompat.R.attr.windowActionBar)) return null
        val builder = try {
            MaterialAlerts.builder(activity)
        } catch (_: LinkageError) {
            null
        } ?: androidx.appcompat.app.AlertDialog.Builder(activity)
        return builder.setTitle(wording.title).setMessage(wording.message)
            .setPositiveButton(wording.accept, onClick).setNegativeButton(wording.decline, onClick).create()
    }
}

private object MaterialAlerts {
    fun builder(activity: Activity): androidx.appcompat.app.AlertDialog.Builder? = if (activity.themeHas(
            com.google.android.material.R.attr.materialAlertDialogTheme,
        )
    ) {
        MaterialAlertDialogBuilder(activity)
    } else {
        null
    }
}

private fun Activity.themeHas(attribute: Int): Boolean = theme.resolveAttribute(attribute, TypedValue(), true)
