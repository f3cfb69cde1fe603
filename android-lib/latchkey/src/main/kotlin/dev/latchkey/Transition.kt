package dev.latchkey

/** One step in the life of a request, for logs and funnels. It holds no payload. */
public class Transition internal constructor(
    /** The same for all steps of one call. A run that several share reports under the first of them. */
    public val callId: Long,
    /** What happened. */
    public val step: Step,
    /** The requirements or Android permissions that it happened to. */
    public val names: List<String>,
    /** For [Step.PromptShown]. */
    public val promptKind: PromptKind?,
    /** For [Step.Ended]. */
    public val ending: Ending?,
) {
    /** What can happen. Later releases may add steps. */
    public enum class Step {
        /** The request was accepted. */
        Queued,

        /** It came back from saved state. */
        Restored,

        /** Its turn came. */
        Started,

        /** It joined the run of an equal request. */
        Joined,

        /** Our prompt was shown. */
        PromptShown,

        /** The user accepted it. */
        PromptAccepted,

        /** The user declined it. */
        PromptDeclined,

        /** Android was asked, which may or may not show a dialog. */
        Asked,

        /** The answer granted these. */
        Granted,

        /** The answer refused them, and Android will ask again. */
        Denied,

        /** Android will not ask for them, or so it seems. */
        Blocked,

        /** Nothing changed for them: the dialog was probably dismissed. */
        Unanswered,

        /** The dialog was interrupted, or could not start yet. */
        Interrupted,

        /** A page in Settings, or another screen, was opened. */
        SentAway,

        /** The user came back from it. */
        Returned,

        /** The request ended. */
        Ended,
    }

    override fun toString(): String {
        val about = names.joinToString { it.removePrefix("android.permission.") }.ifEmpty { null }
        return listOfNotNull("#${callId % 1000}", step, promptKind, ending, about).joinToString(" ")
    }
}

/** Hears of every [Transition]. */
public fun interface TransitionListener {
    /** Called on the main thread, in order. If it throws, that is logged and the request goes on. */
    public fun onTransition(transition: Transition)
}
