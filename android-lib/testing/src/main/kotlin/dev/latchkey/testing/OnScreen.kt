package dev.latchkey.testing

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
     * One of Latchkey's prompts.
     *
     * @property title its title.
     * @property message its text.
     * @property acceptLabel the label of the button that goes on.
     */
    public data class Prompt(public val title: String, public val message: String, public val acceptLabel: String) :
        OnScreen

    /**
     * A page in Settings, or another activity that was started for a result.
     *
     * @property action the intent's action, or else its class.
     */
    public data class OtherScreen(public val action: String) : OnScreen
}
