package dev.latchkey

import androidx.annotation.StringRes
import androidx.annotation.StyleRes

/**
 * The app's words and theme for prompts. Each part that is left out comes from the next source: the request, the
 * requirement, its groups, the app's default, and last the built-in wording. All of it is shown as plain text.
 */
public class PromptStyle private constructor(builder: Builder) {
    internal enum class Part { Title, Text, Accept, Decline }

    /** Texts are strings or string resources. */
    internal val because: Any? = builder.because
    internal val theme: Int? = builder.theme
    internal val words: Map<Pair<PromptKind, Part>, Any> = builder.words.toMap()

    override fun equals(other: Any?): Boolean =
        other is PromptStyle && other.because == because && other.theme == theme && other.words == words

    override fun hashCode(): Int = listOf(because, theme, words).hashCode()

    /** Builds a [PromptStyle]. */
    public class Builder {
        internal var because: Any? = null
        internal var theme: Int? = null
        internal val words: MutableMap<Pair<PromptKind, Part>, Any> = mutableMapOf()

        /** The reason, for an item that has none of its own. */
        public fun because(text: String): Builder = also { because = text }

        /** The reason, for an item that has none of its own. */
        public fun because(@StringRes text: Int): Builder = also { because = text }

        /** A theme overlay for the built-in dialogs and the notice. */
        public fun theme(@StyleRes theme: Int): Builder = also { it.theme = theme }

        /** The title of one kind of prompt. */
        public fun title(kind: PromptKind, text: String): Builder = also { words[kind to Part.Title] = text }

        /** The title of one kind of prompt. */
        public fun title(kind: PromptKind, @StringRes text: Int): Builder = also { words[kind to Part.Title] = text }

        /** Its whole text, in place of the reasons and the instruction. */
        public fun text(kind: PromptKind, text: String): Builder = also { words[kind to Part.Text] = text }

        /** Its whole text, in place of the reasons and the instruction. */
        public fun text(kind: PromptKind, @StringRes text: Int): Builder = also { words[kind to Part.Text] = text }

        /** The label of its button that goes on. */
        public fun acceptLabel(kind: PromptKind, text: String): Builder = also { words[kind to Part.Accept] = text }

        /** The label of its button that goes on. */
        public fun acceptLabel(kind: PromptKind, @StringRes text: Int): Builder = also {
            words[kind to Part.Accept] = text
        }

        /** The label of its button that says no. */
        public fun declineLabel(kind: PromptKind, text: String): Builder = also { words[kind to Part.Decline] = text }

        /** The label of its button that says no. */
        public fun declineLabel(kind: PromptKind, @StringRes text: Int): Builder = also {
            words[kind to Part.Decline] = text
        }

        /** The finished style. */
        public fun build(): PromptStyle = PromptStyle(this)
    }
}

/** Builds a [PromptStyle]. */
@JvmSynthetic
public fun PromptStyle(block: PromptStyle.Builder.() -> Unit): PromptStyle = PromptStyle.Builder().apply(block).build()
