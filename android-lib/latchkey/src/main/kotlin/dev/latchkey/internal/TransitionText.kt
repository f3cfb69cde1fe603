package dev.latchkey.internal

import dev.latchkey.internal.ffi.Transition
import dev.latchkey.internal.ffi.TransitionKind

/** One line for the log. Class names would not survive shrinking. */
internal fun Transition.describe(): String {
    val what = when (val kind = kind) {
        TransitionKind.Queued -> "queued"
        TransitionKind.Restored -> "restored"
        TransitionKind.Started -> "started"
        TransitionKind.Joined -> "joined an equal request"
        is TransitionKind.PromptShown -> "${kind.v1.name.lowercase()} prompt shown"
        TransitionKind.PromptAccepted -> "prompt accepted"
        TransitionKind.PromptDeclined -> "prompt declined"
        TransitionKind.Asked -> "asked Android"
        TransitionKind.Granted -> "granted"
        TransitionKind.Denied -> "denied"
        TransitionKind.Blocked -> "blocked"
        TransitionKind.Unanswered -> "left unanswered"
        TransitionKind.Interrupted -> "interrupted"
        TransitionKind.SentAway -> "sent to another screen"
        TransitionKind.Returned -> "came back"
        is TransitionKind.Ended -> "ended ${kind.v1.toPublic()}"
    }
    return "#${caller % 1000u} $what ${names.joinToString { it.removePrefix("android.permission.") }}".trimEnd()
}
