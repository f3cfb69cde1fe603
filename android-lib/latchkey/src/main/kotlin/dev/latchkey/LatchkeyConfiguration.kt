package dev.latchkey

/** Settings for the whole app. Let the `Application` implement [Provider]. */
public class LatchkeyConfiguration private constructor(builder: Builder) {
    internal val defaultStrategy: Strategy = builder.defaultStrategy
    internal val conditions: List<Condition> = builder.conditions.toList()
    internal val screens: Map<String, ScreenProvider> = builder.screens.toMap()

    /** For the `Application` to implement. It is read once, on first use, from any thread. */
    public interface Provider {
        /** The app's settings. */
        public val latchkeyConfiguration: LatchkeyConfiguration
    }

    /** Builds a [LatchkeyConfiguration]. */
    public class Builder {
        internal val conditions: MutableList<Condition> = mutableListOf()
        internal val screens: MutableMap<String, ScreenProvider> = mutableMapOf()

        /** For requests that name no strategy. */
        @set:JvmSynthetic
        public var defaultStrategy: Strategy = Strategy.Recommended

        /** Sets [defaultStrategy]. */
        public fun setDefaultStrategy(strategy: Strategy): Builder = apply { defaultStrategy = strategy }

        /** Makes one of the app's own conditions known from the start, so that a restored request can check it. */
        public fun condition(condition: Condition): Builder = apply { conditions += condition }

        /** Tries a screen of the app's choice, such as a vendor's page, before Android's for [requirement]. */
        public fun screen(requirement: Requirement, screen: ScreenProvider): Builder = apply {
            screens[requirement.name] =
                screen
        }

        /** The finished settings. */
        public fun build(): LatchkeyConfiguration = LatchkeyConfiguration(this)
    }
}

/** Builds a [LatchkeyConfiguration]. */
@JvmSynthetic
public fun LatchkeyConfiguration(block: LatchkeyConfiguration.Builder.() -> Unit): LatchkeyConfiguration =
    LatchkeyConfiguration.Builder().apply(block).build()
