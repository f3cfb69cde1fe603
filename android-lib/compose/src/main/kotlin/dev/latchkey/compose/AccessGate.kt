package dev.latchkey.compose

import androidx.compose.runtime.Composable

/**
 * Shows [content] while [state] is satisfied, and else [fallback], which usually has a button that launches it.
 * It never asks by itself. While a named request waits for the policy, it shows neither.
 */
@Composable
public fun AccessGate(
    state: RequestState,
    fallback: @Composable (RequestState) -> Unit,
    content: @Composable () -> Unit,
) {
    if (state.isSatisfied) {
        content()
    } else if (state !is LiveRequestState || state.isKnown) {
        fallback(state)
    }
}
