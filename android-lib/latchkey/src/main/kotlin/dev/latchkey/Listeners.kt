package dev.latchkey

/** Ends a call or a listener. */
public fun interface Subscription {
    /** The callback is dropped and never called again. Any thread; a second call does nothing. */
    public fun cancel()
}

/** Hears of a requirement's status. */
public fun interface StatusListener {
    /** Called with the present status, and then with each different one. */
    public fun onStatus(status: AccessStatus)
}

/** What became of one item of a request. See [Latchkey.requestEach]. */
public class ItemResult @InternalLatchkeyApi constructor(
    /** The item. */
    public val requirement: Requirement,
    /** Its status when it was settled. */
    public val status: AccessStatus,
) {
    override fun equals(other: Any?): Boolean =
        other is ItemResult && other.requirement == requirement && other.status == status

    override fun hashCode(): Int = 31 * requirement.hashCode() + status.hashCode()

    override fun toString(): String = "$requirement=$status"
}
