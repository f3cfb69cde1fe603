package dev.latchkey.internal

import dev.latchkey.AccessStatus

/**
 * One line of the table that is generated from the core's catalogue. Lists are words; `=` is the requirement itself.
 */
internal class Row(
    val minApi: Int = 0,
    val minTarget: Int = 0,
    val ifDeclared: String? = null,
    val ifNeverForLocation: String? = null,
    val names: String = "",
    val takesDeclared: Boolean = false,
    val limited: String = "",
    val unlessHeld: String = "",
    val unlessMissing: String = "",
    val declares: String = "",
    val enough: AccessStatus = AccessStatus.Granted,
)

/** What makes one requirement granted on this device. */
internal class Need private constructor(val id: String, row: Row, device: Device, probe: (String) -> Probe) {
    val names: List<String> = words(row.names, id).let { all ->
        if (row.takesDeclared) all.filter { it in device.declared }.ifEmpty { all } else all
    }
    val probes: Array<Probe> = Array(names.size) { probe(names[it]) }
    val limited: List<String> = words(row.limited, id)
    val unlessHeld: List<String> = words(row.unlessHeld, id)
    val unlessMissing: List<String> = words(row.unlessMissing, id)
    val allNames: List<String> = (limited + unlessHeld + names).distinct()

    /** Without the location that a scan needs besides, and without a lesser name that would not have satisfied it. */
    val ownNames: List<String> = (if (row.enough == AccessStatus.Partial) limited else emptyList()) +
        names.filterIndexed { index, name -> index == 0 || !name.endsWith("ACCESS_FINE_LOCATION") }
    val declarations: List<String> = names.filterNot(::isSwitch) + words(row.declares, id)
    private val enough: AccessStatus = row.enough
    val takesOnlyGrant: Boolean get() = enough == AccessStatus.Granted

    fun isMetBy(status: AccessStatus): Boolean = status == AccessStatus.Granted || status == enough

    companion object {
        /** Null if the device lacks the feature. */
        fun of(id: String, device: Device, probe: (String) -> Probe): Need? {
            val row = rowsOf(id).firstOrNull {
                device.api >= it.minApi &&
                    device.target >= it.minTarget &&
                    (it.ifDeclared == null || it.ifDeclared in device.declared) &&
                    (it.ifNeverForLocation == null || it.ifNeverForLocation in device.neverForLocation)
            }
            return row?.let { Need(id, it, device, probe) }
        }

        private fun words(list: String, id: String): List<String> =
            if (list.isEmpty()) emptyList() else list.split(' ').map { if (it == "=") id else it }
    }
}

internal fun isSwitch(name: String): Boolean = ':' in name
