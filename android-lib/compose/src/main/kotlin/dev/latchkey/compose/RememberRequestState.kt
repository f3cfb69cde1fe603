package dev.latchkey.compose

import android.app.Activity
import android.content.ContextWrapper
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.remember
import androidx.compose.runtime.rememberCoroutineScope
import androidx.compose.runtime.rememberUpdatedState
import androidx.compose.runtime.saveable.rememberSaveable
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.platform.LocalInspectionMode
import androidx.lifecycle.Lifecycle
import androidx.lifecycle.compose.LifecycleEventEffect
import dev.latchkey.AccessRequest
import dev.latchkey.AccessStatus
import dev.latchkey.Outcome
import dev.latchkey.Requirement

/** The state of a request for one requirement. See the other overload. */
@Composable
public fun rememberRequestState(
    requirement: Requirement,
    previewStatus: AccessStatus = AccessStatus.Askable,
    drawsPrompts: Boolean = false,
    onOutcome: (Outcome) -> Unit = {},
): RequestState {
    val request = remember(requirement) { AccessRequest.of(requirement) }
    return rememberRequestState(request, previewStatus, drawsPrompts, onOutcome)
}

/**
 * The state of [request]. An open request survives recreation and process death, and waits for a composable that
 * navigation or a lazy list has put aside with its saved state.
 *
 * @param previewStatus what everything reads as in a preview, where nothing is launched and no native code is loaded.
 * @param drawsPrompts whether the app draws [RequestState.prompt] itself, in place of the built-in dialogs.
 * @param onOutcome called once for each launch.
 */
@Composable
public fun rememberRequestState(
    request: AccessRequest,
    previewStatus: AccessStatus = AccessStatus.Askable,
    drawsPrompts: Boolean = false,
    onOutcome: (Outcome) -> Unit = {},
): RequestState {
    val latchkey = currentLatchkey(previewStatus)
    val memory = rememberSaveable(saver = Memory.Saver) { Memory() }
    val scope = rememberCoroutineScope()
    val latestOnOutcome by rememberUpdatedState(onOutcome)
    val latestRequest = rememberUpdatedState(request)
    val state = remember(latchkey) { LiveRequestState(latchkey, latestRequest, memory, scope) { latestOnOutcome(it) } }
    if (LocalInspectionMode.current) return state

    val context = LocalContext.current
    DisposableEffect(state, context) {
        val contexts = generateSequence(context) { (it as? ContextWrapper)?.baseContext }
        state.attach(contexts.firstNotNullOfOrNull { it as? Activity })
        onDispose(state::release)
    }
    DisposableEffect(state, context, drawsPrompts) {
        state.drawPrompts(drawsPrompts)
        onDispose {}
    }
    LifecycleEventEffect(Lifecycle.Event.ON_START) { memory.isSaved = false }
    LaunchedEffect(state, request) { state.followStatuses(request) }
    return state
}
