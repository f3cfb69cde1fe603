@file:JvmName("Guard")

package dev.latchkey

/** Runs [block] if all [requirements] are granted, and else returns null. It asks nothing, so it suits a service. */
@JvmSynthetic
public inline fun <T> Latchkey.ifGranted(vararg requirements: Requirement, block: () -> T): T? =
    if (requirements.all(::isGranted)) block() else null
