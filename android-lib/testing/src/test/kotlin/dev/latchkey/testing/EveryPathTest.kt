package dev.latchkey.testing

import dev.latchkey.AccessStatus
import dev.latchkey.Permission
import kotlinx.coroutines.async
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test

class EveryPathTest {
    @Test
    fun `it takes each choice that the level offers, to the given depth`() {
        for ((api, depth, paths) in listOf(Triple(29, 1, 2), Triple(30, 1, 4), Triple(29, 2, 4), Triple(29, 0, 1))) {
            val count = everyPath(listOf(api), depth) {
                scope.async { device.latchkey.request(Permission.Camera, Permission.ReadContacts) }
                letUserAnswer()
            }
            assertEquals("API $api to depth $depth", paths, count)
        }
    }

    @Test
    fun `it reports the shortest failing path, not the first`() {
        val failure = assertThrows(AssertionError::class.java) {
            everyPath(listOf(29, 34), depth = 5) {
                repeat(4) {
                    if (pick(listOf("Stay", "Rotate")) == "Rotate") device.rotate()
                    val call = scope.async { device.latchkey.request(Permission.Camera) }
                    letUserAnswer()
                    assertTrue(call.await()[Permission.Camera] !is AccessStatus.Blocked)
                }
            }
        }
        val message = failure.message!!
        assertTrue(
            message,
            "The shortest, on API 29: Stay, Deny, Stay, Accept prompt, DenyAndDontAskAgain\n" in message &&
                "Blocked CAMERA" in message,
        )
    }

    @Test
    fun `in Settings the user both allows and changes nothing`() {
        val results = mutableSetOf<Boolean>()
        everyPath(listOf(34), given = mapOf(Permission.Camera to Start.Blocked)) {
            val call = scope.async { device.latchkey.request(Permission.Camera, Permission.ExactAlarms) }
            letUserAnswer()
            results += call.await().isSatisfied
        }
        assertEquals(setOf(true, false), results)
    }
}
