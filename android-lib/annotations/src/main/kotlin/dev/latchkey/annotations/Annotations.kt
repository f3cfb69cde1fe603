package dev.latchkey.annotations

/**
 * Generates a wrapper that runs this method of an activity or AndroidX fragment once access is held. For `scan`, Kotlin
 * calls `scanWithAccess(...)`, and Java `MainActivityAccess.scanWithAccess(this, ...)`.
 *
 * The call still happens after a rotation, and after process death if its arguments fit a Bundle.
 *
 * @property value Android permission names, special accesses such as `SYSTEM_ALERT_WINDOW` included.
 * @property policy instead of those, the name of a request in the policy file.
 * @property strategy how to go about asking.
 * @property maxSdk above this API level the method runs without asking. 0 for no limit.
 */
@Target(AnnotationTarget.FUNCTION)
@Retention(AnnotationRetention.SOURCE)
public annotation class NeedsAccess(
    vararg val value: String = [],
    val policy: String = "",
    val strategy: Preset = Preset.Default,
    val maxSdk: Int = 0,
)

/** The strategies that an annotation can name. */
public enum class Preset {
    /** The policy's for a named request, else the app's default. */
    Default,

    /** `Strategy.Recommended`. */
    Recommended,

    /** `Strategy.ExplainFirst`. */
    ExplainFirst,

    /** `Strategy.Bare`. */
    Bare,

    /** `Strategy.WithNotice`. */
    WithNotice,
}

/**
 * Explains in place of the built-in dialog. The method takes a `Prompt`, and sees to it that `accept` or `decline` is
 * called. After a rotation it is called again.
 *
 * @property value the names of the [NeedsAccess] methods that it serves. None for all in its class that have no other.
 */
@Target(AnnotationTarget.FUNCTION)
@Retention(AnnotationRetention.SOURCE)
public annotation class OnRationale(vararg val value: String = [])

/**
 * Called when the method could not run, unless [OnNeverAskAgain] is. It takes an `Outcome`, or nothing.
 *
 * @property value as for [OnRationale].
 */
@Target(AnnotationTarget.FUNCTION)
@Retention(AnnotationRetention.SOURCE)
public annotation class OnDenied(vararg val value: String = [])

/**
 * Called when the method could not run and Android will not ask again, or so it seems. It takes an `Outcome`, or
 * nothing.
 *
 * @property value as for [OnRationale].
 */
@Target(AnnotationTarget.FUNCTION)
@Retention(AnnotationRetention.SOURCE)
public annotation class OnNeverAskAgain(vararg val value: String = [])
