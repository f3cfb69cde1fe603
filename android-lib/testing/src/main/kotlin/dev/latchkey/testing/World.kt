package dev.latchkey.testing

import dev.latchkey.Requirement
import dev.latchkey.testing.ffi.RequestId
import dev.latchkey.testing.ffi.Simulator

/** The simulator with an app on it: a headless one, or one under Robolectric. A step that cannot be taken throws. */
internal interface World {
    val simulator: Simulator
    val screen: OnScreen
    val requests: List<List<String>>
    val dialogsShown: Int
    val story: List<String>

    fun log(line: String)

    /** Lets the app and Android catch up with each other. */
    fun settle()

    /** The permissions, or the switches, that [requirement] comes to on this device. */
    fun namesOf(requirement: Requirement): List<String>

    fun openRequest(): RequestId

    fun loseDialog()

    fun answerPrompt(isAccepted: Boolean)

    fun closeScreen()

    /** Called after every change to the simulator. */
    fun deviceChanged()

    fun killProcess()

    fun pass(millis: Long)
}
