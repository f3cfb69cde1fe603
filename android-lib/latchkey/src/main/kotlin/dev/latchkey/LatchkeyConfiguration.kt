package dev.latchkey

/** Settings for the whole app. Let the `Application` implement [Provider]. */
public class LatchkeyConfiguration private constructor(builder: Builder) {
    internal val defaultStrategy: Strategy = builder.defaultStrategy
    internal val defaultPromptStyle: PromptStyle? = builder.defaultPromptStyle
    internal val prompter: Prompter? = builder.prompter
    internal val onUnsatisfied: OutcomeCallback? = builder.onUnsatisfied
    internal val transitionListener: TransitionListener? = builder.transitionListener
    internal val recordsJournal: Boolean = builder.recordsJournal
    internal val policyAssets: List<String>? = builder.policyAssets
    internal val conditions: List<Condition> = builder.conditions.toList()
    internal val hooks: List<StrategyHooks> = builder.allHooks.toList()
    internal val screens: Map<String, ScreenProvider> = builder.screens.toMap()
    internal val promptStyles: Map<String, PromptStyle> = builder.promptStyles.toMap()

    /** For the `Application` to implement. It is read once, on first use, from any thread. */
    public interface Provider {
        /** The app's settings. */
        public val latchkeyConfiguration: LatchkeyConfiguration
    }

    /** Builds a [LatchkeyConfiguration]. */
    public class Builder {
        internal var policyAssets: List<String>? = null
        internal val conditions: MutableList<Condition> = mutableListOf()
        internal val allHooks: MutableList<StrategyHooks> = mutableListOf()
        internal val screens: MutableMap<String, ScreenProvider> = mutableMapOf()
        internal val promptStyles: MutableMap<String, PromptStyle> = mutableMapOf()

        /** For requests that name no strategy. */
        @set:JvmSynthetic
        public var defaultStrategy: Strategy = Strategy.Recommended

        /** For whatever neither a request nor a [promptStyle] entry says. */
        @set:JvmSynthetic
        public var defaultPromptStyle: PromptStyle? = null

        /** Shows prompts in place of the built-in dialogs. */
        @set:JvmSynthetic
        public var prompter: Prompter? = null

        /** Gets every outcome that is not satisfied, whatever its ending, just before its caller does. */
        @set:JvmSynthetic
        public var onUnsatisfied: OutcomeCallback? = null

        /** Hears of every transition. With one, even a request for what is held loads the core. */
        @set:JvmSynthetic
        public var transitionListener: TransitionListener? = null

        /** Keeps the recent events for [Latchkey.journal]. With it, even a request for what is held loads the core. */
        @set:JvmSynthetic
        public var recordsJournal: Boolean = false

        /** Sets [defaultStrategy]. */
        public fun setDefaultStrategy(value: Strategy): Builder = also { defaultStrategy = value }

        /** Sets [defaultPromptStyle]. */
        public fun setDefaultPromptStyle(value: PromptStyle?): Builder = also { defaultPromptStyle = value }

        /** Sets [prompter]. */
        public fun setPrompter(value: Prompter?): Builder = also { prompter = value }

        /** Sets [onUnsatisfied]. */
        public fun setOnUnsatisfied(value: OutcomeCallback?): Builder = also { onUnsatisfied = value }

        /** Sets [transitionListener]. */
        public fun setTransitionListener(value: TransitionListener?): Builder = also { transitionListener = value }

        /** Sets [recordsJournal]. */
        public fun setRecordsJournal(value: Boolean): Builder = also { recordsJournal = value }

        /**
         * The policy files among the assets, each over the one before. The default is `latchkey.json`, if it exists.
         */
        public fun policyAssets(vararg paths: String): Builder = also { policyAssets = paths.toList() }

        /** Makes one of the app's own conditions known from the start, to a policy file and to a restored request. */
        public fun condition(condition: Condition): Builder = also { conditions += condition }

        /** Makes hooks known from the start, to a policy file and to a restored request. */
        public fun hooks(hooks: StrategyHooks): Builder = also { allHooks += hooks }

        /** Tries a screen of the app's choice, such as a vendor's page, before Android's for [requirement]. */
        public fun screen(requirement: Requirement, screen: ScreenProvider): Builder = also {
            screens[requirement.name] = screen
        }

        /** The words for prompts about [requirement]. */
        public fun promptStyle(requirement: Requirement, style: PromptStyle): Builder =
            promptStyle(requirement.name, style)

        /**
         * The words for prompts about a group of the policy's, or one of Android's such as
         * `Manifest.permission_group.SMS`.
         */
        public fun promptStyle(group: String, style: PromptStyle): Builder = also { promptStyles[group] = style }

        /** The finished settings. */
        public fun build(): LatchkeyConfiguration = LatchkeyConfiguration(this)
    }
}

/** Builds a [LatchkeyConfiguration]. */
@JvmSynthetic
public fun LatchkeyConfiguration(block: LatchkeyConfiguration.Builder.() -> Unit): LatchkeyConfiguration =
    LatchkeyConfiguration.Builder().apply(block).build()
