package dev.latchkey.sample

import androidx.lifecycle.ViewModel
import androidx.lifecycle.viewModelScope
import dev.latchkey.AccessRequest
import dev.latchkey.Latchkey
import dev.latchkey.Permission
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.launch

enum class MemoState { Idle, Asking, Recording, Refused }

/** The suspending form needs no activity, so a ViewModel can ask, and be tested without Android. */
class MemoViewModel(private val latchkey: Latchkey) : ViewModel() {
    private val mutableState = MutableStateFlow(MemoState.Idle)
    val state: StateFlow<MemoState> = mutableState

    fun onRecordTapped() {
        mutableState.value = MemoState.Asking
        viewModelScope.launch {
            val request = AccessRequest { required(Permission.Microphone, because = R.string.memo_why) }
            val outcome = latchkey.request(request)
            mutableState.value = if (outcome.isSatisfied) MemoState.Recording else MemoState.Refused
        }
    }
}
