package dev.latchkey

/** Something that an app can need: a [Permission] or a [Condition]. Two with the same [name] are equal. */
public sealed class Requirement(
    /** The Android name of a permission, or Latchkey's own for anything else. */
    public val name: String,
) {
    final override fun equals(other: Any?): Boolean = other is Requirement && other.name == name

    final override fun hashCode(): Int = name.hashCode()

    final override fun toString(): String = name.removePrefix("android.permission.")
}

internal fun requirementNamed(name: String): Requirement =
    if (Condition.isName(name)) Condition(name) else Permission(name)
