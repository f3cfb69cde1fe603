package dev.latchkey.sample

import android.view.View
import android.widget.Button
import android.widget.TextView
import androidx.annotation.StringRes
import dev.latchkey.AccessStatus
import dev.latchkey.Latchkey
import dev.latchkey.Requirement

/** A feature's name, the status of what it needs, and its button. */
class FeatureCard(
    private val card: View,
    @StringRes title: Int,
    @StringRes action: Int,
    private val needs: Requirement,
    onClick: () -> Unit,
) {
    init {
        card.findViewById<TextView>(R.id.title).setText(title)
        // The button is never disabled: even for a blocked permission, a tap leads somewhere.
        card.findViewById<Button>(R.id.action).apply {
            setText(action)
            setOnClickListener { onClick() }
        }
    }

    fun refresh() {
        val label = when (Latchkey.get(card.context).status(needs)) {
            AccessStatus.Granted -> R.string.status_granted
            AccessStatus.Partial -> R.string.status_partial
            AccessStatus.Askable -> R.string.status_askable
            AccessStatus.Denied -> R.string.status_denied
            is AccessStatus.Blocked -> R.string.status_blocked
            AccessStatus.Restricted -> R.string.status_restricted
            AccessStatus.Unavailable, AccessStatus.Undeclared, AccessStatus.Unknown -> R.string.status_unavailable
        }
        card.findViewById<TextView>(R.id.status).setText(label)
    }
}
