package dev.latchkey.sample

import android.app.Activity
import android.app.Dialog
import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import java.io.File

/** Where `cargo xtask demo` wants pictures and stories. An ordinary test run has no such place. */
val demoFolder: File? = System.getProperty("latchkey.demo")?.let(::File)

/** Draws the activity's window, and the dialog's over it. */
fun screenshot(name: String, activity: Activity, dialog: Dialog?) {
    val folder = demoFolder ?: return
    val screen = activity.window.decorView
    val bitmap = Bitmap.createBitmap(screen.width, screen.height, Bitmap.Config.ARGB_8888)
    val canvas = Canvas(bitmap)
    screen.draw(canvas)
    dialog?.window?.let { window ->
        canvas.drawColor(Color.argb(window.attributes.dimAmount, 0f, 0f, 0f))
        canvas.translate((screen.width - window.decorView.width) / 2f, (screen.height - window.decorView.height) / 2f)
        window.decorView.draw(canvas)
    }
    File(folder, "$name.png").outputStream().use { bitmap.compress(Bitmap.CompressFormat.PNG, 100, it) }
}
