package dev.latchkey

/** Where a [Requirement] stands. This set is complete: no release will add to it. */
public sealed interface AccessStatus {
    /** Held, or needs no permission on this device. */
    public data object Granted : AccessStatus

    /** Held with limits: approximate location, selected photos. */
    public data object Partial : AccessStatus

    /** Not held or not met, and nothing speaks against asking: never asked, dismissed, expired, reset. */
    public data object Askable : AccessStatus

    /** Refused. Android will ask again, and an explanation is due. */
    public data object Denied : AccessStatus

    /**
     * Android will not ask; Settings is the way. A request still reaches the system, in case this has changed.
     *
     * @property certain false for a guess. Only a request that saw the block happen can be certain.
     */
    public data class Blocked(public val certain: Boolean) : AccessStatus

    /** Fixed by device policy. The user cannot help. */
    public data object Restricted : AccessStatus

    /** This device lacks the feature or the screen, or the name is obsolete with no successor. */
    public data object Unavailable : AccessStatus

    /** The app's mistake: missing from the installed manifest. See [Outcome.missingManifestLines]. */
    public data object Undeclared : AccessStatus

    /** The system would not say. */
    public data object Unknown : AccessStatus
}
