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

    /** False while a named request waits for the policy, which must not be waited for on the main thread. */
    var isKnown: Boolean by mutableStateOf(!isNamed(request.value) || latchkey is FakeLatchkey)
        private set

    override var statuses: Map<Requirement, AccessStatus> by mutableStateOf(
        request.value.requirements.takeIf { isKnown }.orEmpty().associateWith(latchkey::status),
    )
        private set
    override var isSatisfied: Boolean by mutableStateOf(isKnown && latchkey.isSatisfied(request.value))
        private set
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
        } catch (_: IllegalArgumentException) {
            // The policy lacks this request. Launching says so, in its outcome.
            isKnown = true
            return
        }
        latchkey.observe(requirements).collect {
            statuses = it
            isSatisfied = latchkey.isSatisfied(request)
            isKnown = true
        }
    }

    private fun receive(outcome: Outcome) {
        memory.outcome = outcome
        onOutcome(outcome)
    }
}
