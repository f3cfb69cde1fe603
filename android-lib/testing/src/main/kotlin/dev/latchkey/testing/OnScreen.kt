package dev.latchkey.testing

import dev.latchkey.PromptKind
import dev.latchkey.testing.ffi.Dialog

/** What covers the app. */
public sealed interface OnScreen {
    /** Only the app itself. */
    public data object App : OnScreen

    /**
     * One page of Android's permission dialog.
     *
     * @property group the permission group, such as `CAMERA`.
     * @property choices what it offers.
     */
    public data class SystemDialog(public val group: String, public val choices: List<Choice>) : OnScreen

    /**
     * One of Latchkey's prompts. On a plain JVM it has only the words that the app gave as strings.
     *
     * @property kind what it is for.
     * @property title its title.
     * @property message its text.
     * @property acceptLabel the label of the button that goes on.
     */
    public data class Prompt(
        public val kind: PromptKind,
        public val title: String,
        public val message: String,
        public val acceptLabel: String,
    ) : OnScreen

    /**
     * A page in Settings, or another activity that was started for a result.
     *
     * @property action the intent's action, or else its class.
     */
    public data class OtherScreen(public val action: String) : OnScreen
}

internal fun Dialog.toOnScreen(): OnScreen = OnScreen.SystemDialog(group, choices.map { it.counterpart() })
