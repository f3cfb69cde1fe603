package dev.latchkey

/** How much of its own a request shows around Android's dialog. */
public class Strategy private constructor(internal val explain: Explain, internal val offersSettings: Boolean) {
    internal enum class Explain { Never, WhenAdvised, Always }

    /** The presets. */
    public companion object {
        /**
         * Google's flow, and the default: explain when Android advises it, then ask. It offers Settings when the
         * request met a block without a dialog, and never straight after the user's own refusal.
         */
        @JvmField
        public val Recommended: Strategy = Strategy(Explain.WhenAdvised, offersSettings = true)

        /** As [Recommended], but explains before the first dialog too. */
        @JvmField
        public val ExplainFirst: Strategy = Strategy(Explain.Always, offersSettings = true)

        /** Shows nothing of ours. */
        @JvmField
        public val Bare: Strategy = Strategy(Explain.Never, offersSettings = false)
    }
}
