package dev.latchkey

/** The one answer to a request. Its statuses were read at the moment of delivery. */
public class Outcome @InternalLatchkeyApi constructor(
    /** How the request ended. */
    public val ending: Ending,
    /** Whether every required item is held as fully as it demands. */
    public val isSatisfied: Boolean,
    /** Each item's status, in the request's order. */
    public val statuses: Map<Requirement, AccessStatus>,
    /** What the caller passed with the request, or with its cancellation. */
    public val payload: String?,
    /** The lines to add to `AndroidManifest.xml` for whatever is [AccessStatus.Undeclared]. */
    public val missingManifestLines: List<String>,
) {
    /** The items that are held, fully or in part. */
    public val granted: Set<Requirement> get() = having { it == AccessStatus.Granted || it == AccessStatus.Partial }

    /** The items that are not held and can be asked for again: refused, or left unanswered. */
    public val denied: Set<Requirement> get() = having { it == AccessStatus.Denied || it == AccessStatus.Askable }

    /** The items for which Android will not ask, or so it seems. */
    public val blocked: Set<Requirement> get() = having { it is AccessStatus.Blocked }

    /**
     * The status of one item.
     *
     * @throws IllegalArgumentException if the request did not name it.
     */
    public operator fun get(requirement: Requirement): AccessStatus = requireNotNull(statuses[requirement]) {
        "$requirement was not in this request, which named ${statuses.keys}. Use Latchkey.status for anything else."
    }

    private fun having(test: (AccessStatus) -> Boolean): Set<Requirement> = statuses.filterValues(test).keys

    private val parts: List<Any?> get() = listOf(ending, isSatisfied, statuses, payload, missingManifestLines)

    override fun equals(other: Any?): Boolean = other is Outcome && other.parts == parts

    override fun hashCode(): Int = parts.hashCode()

    /** Without the payload, so that it is safe to log. */
    override fun toString(): String = "Outcome($ending, isSatisfied=$isSatisfied, $statuses)"
}
