package dev.latchkey.compose

import android.app.Activity
import androidx.compose.runtime.State
import androidx.compose.runtime.derivedStateOf
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.saveable.Saver
import androidx.compose.runtime.setValue
import dev.latchkey.AccessRequest
import dev.latchkey.AccessStatus
import dev.latchkey.FakeLatchkey
import dev.latchkey.ImplementingLatchkey
import dev.latchkey.Latchkey
import dev.latchkey.Outcome
import dev.latchkey.Prompt
import dev.latchkey.Prompter
import dev.latchkey.RequestLauncher
import dev.latchkey.Requirement
import dev.latchkey.internal.SavedOutcome
import dev.latchkey.internal.isNamed
import dev.latchkey.registerForRequest
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.launch
import kotlin.random.Random

/** What one call of `rememberRequestState` keeps in saved state. */
internal class Memory(val key: String = "compose:${Random.nextLong().toString(36)}", outcome: Outcome? = null) {
    var outcome: Outcome? by mutableStateOf(outcome)

    /** Whether something has saved it, and so may bring it back. */
    var isSaved = false

    companion object {
        val Saver: Saver<Memory, List<Any?>> = Saver(
            save = { memory ->
                arrayListOf(memory.key, memory.outcome?.let(SavedOutcome::save)).also { memory.isSaved = true }
            },
            restore = { (key, outcome) -> Memory(key as String, (outcome as List<*>?)?.let(SavedOutcome::restore)) },
        )
    }
}

@OptIn(ImplementingLatchkey::class)
internal class LiveRequestState(
    private val latchkey: Latchkey,
    private val request: State<AccessRequest>,
    private val memory: Memory,
    private val scope: CoroutineScope,
    private val onOutcome: (Outcome) -> Unit,
) : RequestState {
    private var launcher: RequestLauncher? = null
    private var isLive = false

    /** [isKnown] is false while a named request waits for the policy, which the main thread must not wait for. */
    private class Sight(
        val request: AccessRequest,
        val statuses: Map<Requirement, AccessStatus> = emptyMap(),
        val isSatisfied: Boolean = false,
        val isKnown: Boolean = true,
    )

    private var followed: Sight? by mutableStateOf(null)

    /** Never that of an earlier request, which could hold a gate open. */
    private val sight: Sight by derivedStateOf { followed?.takeIf { it.request == request.value } ?: firstSight() }

    val isKnown: Boolean by derivedStateOf { sight.isKnown }
    override val statuses: Map<Requirement, AccessStatus> by derivedStateOf { sight.statuses }
    override val isSatisfied: Boolean by derivedStateOf { sight.isSatisfied }
    override var prompt: Prompt? by mutableStateOf(null)
        private set
    override val outcome: Outcome? get() = memory.outcome
    override val status: AccessStatus by derivedStateOf {
        statuses.values.firstOrNull { it != AccessStatus.Granted }
            ?: if (isSatisfied) AccessStatus.Granted else AccessStatus.Unknown
    }

    override fun launch(payload: String?) {
        // Outside an activity, as in a service's overlay, there is no saved state to survive in.
        launcher?.launch(request.value, payload)
            ?: run { if (isLive) scope.launch { receive(latchkey.request(request.value, payload)) } }
    }

    override fun cancel() = launcher?.cancel() ?: latchkey.cancel(request.value)

    fun attach(activity: Activity?) {
        isLive = true
        launcher = activity?.registerForRequest(memory.key, latchkey, ::receive)
    }

    fun release() {
        launcher?.run { if (memory.isSaved) detach() else unregister() }
        isLive = false
        launcher = null
    }

    fun drawPrompts(isOn: Boolean) {
        launcher?.prompter = Prompter { _, shown ->
            prompt = shown
            Runnable { if (prompt === shown) prompt = null }
        }.takeIf { isOn }
    }

    suspend fun followStatuses(request: AccessRequest) {
        val requirements = try {
            latchkey.requirementsOf(request)
        } catch (failure: RuntimeException) {
            if (failure is CancellationException) throw failure
            // The policy lacks this request, or the core would not load. Launching says which, in its outcome.
            followed = Sight(request)
            return
        }
        latchkey.observe(requirements).collect { followed = Sight(request, it, latchkey.isSatisfied(request)) }
    }

    private fun firstSight(): Sight {
        val request = request.value
        if (isNamed(request) && latchkey !is FakeLatchkey) return Sight(request, isKnown = false)
        return Sight(request, request.requirements.associateWith(latchkey::status), latchkey.isSatisfied(request))
    }

    private fun receive(outcome: Outcome) {
        memory.outcome = outcome
        onOutcome(outcome)
    }
}
