package dev.latchkey.internal.android

import dev.latchkey.Outcome
import dev.latchkey.internal.ffi.Input
import dev.latchkey.internal.ffi.Receiver
import dev.latchkey.internal.wellFormed

/** The live registrations, by the address under which the core knows them. Main thread only. */
internal class Receivers(private val runtime: Runtime) {
    /** [owner] is null for a fragment, which ends its own registrations. */
    private class Entry(val registration: Registration, val owner: Host?)

    private val entries = HashMap<Receiver, Entry>()

    /** [scope] sets a fragment's keys apart from its activity's, for which it is empty. */
    fun add(registration: Registration, host: Host, scope: String) {
        val receiver = Receiver(host.id, "$scope/${registration.key.wellFormed()}")
        val owner = host.takeIf { scope.isEmpty() }
        entries[receiver]?.let { earlier ->
            check(earlier.registration.isReplaceable || earlier.owner !== owner) {
                "${registration.ownerName} has two registrations with the key \"${registration.key}\". " +
                    "Give each its own key, register once as a property, or unregister the first."
            }
            release(earlier.registration, isForGood = false)
        }
        entries[receiver] = Entry(registration, owner)
        if (owner != null) runtime.driver.send(Input.Listening(receiver, true))
        registration.bind(Registration.Address(runtime, receiver))
    }

    fun setListening(registration: Registration, isListening: Boolean) {
        receiverOf(registration)?.let { runtime.driver.send(Input.Listening(it, isListening)) }
    }

    fun release(registration: Registration, isForGood: Boolean) {
        receiverOf(registration)?.let { receiver ->
            entries -= receiver
            runtime.driver.send(if (isForGood) Input.ReceiverGone(receiver) else Input.Listening(receiver, false))
        }
        registration.release(isForGood)
    }

    fun releaseAll(host: Host) = entries.values.filter {
        it.owner === host
    }.forEach { release(it.registration, host.activity.isFinishing) }

    fun deliver(receiver: Receiver, outcome: Outcome) {
        entries[receiver]?.registration?.callback?.onOutcome(outcome)
    }

    private fun receiverOf(registration: Registration): Receiver? =
        registration.address?.receiver?.takeIf { entries[it]?.registration === registration }
}
