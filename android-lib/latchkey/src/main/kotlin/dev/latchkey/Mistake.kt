package dev.latchkey

/** Something in the app's manifest that keeps a requirement from working on some devices. See [Latchkey.audit]. */
public class Mistake internal constructor(
    /** The requirement that suffers. */
    public val requirement: Requirement,
    /** The API levels on which it does, in ascending order. */
    public val apiLevels: List<Int>,
    /** What is wrong, and how to mend it. */
    public val message: String,
) {
    override fun toString(): String = "$requirement on API ${apiLevels.joinToString()}: $message"
}
