package dev.latchkey.internal.android

import android.app.Activity
import android.graphics.Typeface
import android.graphics.drawable.GradientDrawable
import android.view.ContextThemeWrapper
import android.view.Gravity
import android.view.View
import android.view.ViewGroup
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.FrameLayout
import android.widget.LinearLayout
import android.widget.TextView
import androidx.core.view.ViewCompat
import androidx.core.view.WindowInsetsCompat
import dev.latchkey.Prompt

/** Puts a notice at the top of the activity, clear of Android's dialog. Returns what takes it down. */
internal fun showNoticeBanner(activity: Activity, prompt: Prompt, theme: Int?): Runnable {
    val context = theme?.let { ContextThemeWrapper(activity, it) } ?: activity
    val decor = activity.window.decorView as ViewGroup
    val gap = (16 * context.resources.displayMetrics.density).toInt()
    val fill = context.obtainStyledAttributes(intArrayOf(android.R.attr.colorBackgroundFloating))
    val ink = context.obtainStyledAttributes(intArrayOf(android.R.attr.textColorPrimary))

    fun line(words: String, size: Float) = TextView(context).apply {
        text = words
        textSize = size
        textAlignment = View.TEXT_ALIGNMENT_VIEW_START
        ink.getColorStateList(0)?.let(::setTextColor)
    }
    val banner = LinearLayout(context).apply {
        orientation = LinearLayout.VERTICAL
        setPadding(gap, gap, gap, gap)
        elevation = gap / 2f
        background = GradientDrawable().apply {
            cornerRadius = gap.toFloat()
            setColor(fill.getColor(0, 0))
            setStroke(gap / 16, ink.getColorStateList(0)?.withAlpha(0x40))
        }
        addView(line(prompt.title, 16f).apply { typeface = Typeface.DEFAULT_BOLD })
        addView(line(prompt.message, 14f))
        // A screen reader announces a pane when it appears.
        ViewCompat.setAccessibilityPaneTitle(this, "${prompt.title}. ${prompt.message}")
    }
    fill.recycle()
    ink.recycle()

    val statusBar = ViewCompat.getRootWindowInsets(decor)?.getInsets(WindowInsetsCompat.Type.statusBars())?.top ?: 0
    decor.addView(
        banner,
        FrameLayout.LayoutParams(MATCH_PARENT, WRAP_CONTENT, Gravity.TOP).apply {
            setMargins(
                gap,
                statusBar + gap,
                gap,
                0,
            )
        },
    )
    return Runnable { decor.removeView(banner) }
}
