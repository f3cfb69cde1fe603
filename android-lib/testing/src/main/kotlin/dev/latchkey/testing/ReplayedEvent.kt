@file:JvmName("Journals")

package dev.latchkey.testing

import dev.latchkey.testing.ffi.replayLines

/**
 * One event of a journal, played again.
 *
 * @property event what happened, as the core prints it.
 * @property effects what this release makes of it.
 * @property isAsRecorded whether that is what the phone made of it. Under the same release it always is.
 */
public class ReplayedEvent internal constructor(
    public val event: String,
    public val effects: List<String>,
    public val isAsRecorded: Boolean,
) {
    override fun toString(): String =
        (listOf(event + if (isAsRecorded) "" else " (DIFFERS)") + effects).joinToString("\n    -> ")
}

/**
 * Plays the text of `Latchkey.journal` on the real core. If the core panicked on the phone, it does so here.
 *
 * @throws IllegalArgumentException if the journal is damaged, or from a later release.
 */
public fun replayJournal(journal: String): List<ReplayedEvent> {
    requireSupportedHost()
    val replay = replayLines(journal)
    require(replay.problem == null) { "This journal cannot be replayed: ${replay.problem}" }
    return replay.steps.map { ReplayedEvent(it.event, it.effects, it.isAsRecorded) }
}
