package dev.latchkey

/** A policy file was refused. The policy in force stays. */
public class PolicyException internal constructor(
    message: String,
    /** Counted from 1. */
    public val line: Int,
    /** Counted from 1, in characters. */
    public val column: Int,
    /** The nearest valid name, if a name was wrong. */
    public val nearestName: String?,
) : IllegalArgumentException(message)
