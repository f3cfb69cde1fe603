package dev.latchkey

/** Marks what Latchkey's own artifacts share. It can change or go in any release. */
@RequiresOptIn("This is for Latchkey's own artifacts, and can change in any release.")
@Retention(AnnotationRetention.BINARY)
public annotation class InternalLatchkeyApi

/** Needed to implement one of Latchkey's interfaces, since later releases add members to them. */
@RequiresOptIn("Later releases add members to this interface, which an implementation will have to follow.")
@Retention(AnnotationRetention.BINARY)
public annotation class ImplementingLatchkey
