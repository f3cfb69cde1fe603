package dev.latchkey.media

import android.content.Intent
import dev.latchkey.Permission
import dev.latchkey.media.fixtures.MediaTestCase
import dev.latchkey.media.fixtures.Scanner
import dev.latchkey.testing.Start
import kotlinx.coroutines.MainScope
import kotlinx.coroutines.launch
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test
import java.io.File
import java.io.IOException
import java.io.InputStream
import java.io.SequenceInputStream
import java.util.concurrent.CountDownLatch

class SaveTest : MediaTestCase() {
    private fun text(text: String, name: String = "a.jpg") = MediaSource.of(text.toByteArray(), name)

    /** Gives some bytes, and then does [next]. */
    private fun halfway(onClose: () -> Unit = {}, next: () -> Int) = MediaSource.of("a.jpg") {
        val rest = object : InputStream() {
            override fun read() = next()

            override fun close() = onClose()
        }
        SequenceInputStream("half".byteInputStream(), rest)
    }

    @Before
    fun grant() = device.given(Permission.WriteStorage, Start.Granted)

    @Test
    fun `each public folder takes its type, and no other`() {
        val types = mapOf(Place.Pictures to "image", Place.Movies to "video", Place.Music to "audio")
        for ((place, type) in types + (Place.Downloads to "text")) {
            launch(MediaRequest.save(MediaSource.of(type.toByteArray(), "a.x", "$type/x"), place, folder = "../Notes"))
            assertEquals("content", done().file.uri.scheme)
        }
        val folders = mapOf("Pictures" to "image", "Movies" to "video", "Music" to "audio", "Download" to "text")
        assertEquals(folders.mapKeys { "${it.key}/_Notes/a.x" }, shared())
        assertEquals(if (api < 29) 4 else 0, Scanner.scanned.size)
        assertTrue(mediaStore.rows.values.none { it.isPending })

        launch(MediaRequest.save(text("", "a.txt"), Place.Pictures))
        failed(MediaFailure.WrongType)
    }

    @Test
    fun `forty saves under one name overwrite nothing`() {
        val names = List(40) {
            launch(MediaRequest.save(text("$it"), Place.Pictures))
            done().file.name
        }
        assertEquals(names.withIndex().associate { "Pictures/${it.value}" to "${it.index}" }, shared())
        assertEquals(40, shared().size)
    }

    @Test
    fun `a source that throws halfway leaves nothing`() {
        for (place in listOf(Place.Pictures, Place.Private)) {
            launch(MediaRequest.save(halfway { throw IOException("offline") }, place))
            assertEquals("offline", failed(MediaFailure.Unreadable).cause?.message)
        }
        assertEquals(emptyList<File>() to emptyMap<String, String>(), ownFiles() to shared())
    }

    @Test
    fun `it is hidden while it is written, and cancelling removes it even while a read is stuck`() {
        val gate = CountDownLatch(1)
        launch(
            MediaRequest.save(
                halfway(onClose = gate::countDown) {
                    gate.await().let { throw IOException("closed") }
                },
                Place.Pictures,
            ),
        )
        val path = await { shared().entries.singleOrNull { it.value == "half" } }.key
        assertTrue(if (api >= 29) mediaStore.rows.values.single().isPending else path.startsWith("Pictures/."))
        task.activity.launcher.cancel()
        assertEquals(MediaResult.Cancelled, result())
        assertEquals(emptyMap<String, String>(), shared())
    }

    @Test
    fun `a copy goes on through a rotation, and reports its progress`() {
        val gate = CountDownLatch(1)
        launch(MediaRequest.save(halfway { gate.await().let { -1 } }, Place.Private))
        task.rotate()
        val progress = mutableListOf<Long>()
        task.activity.launcher.progressListener = ProgressListener { copied, _ -> progress += copied }
        gate.countDown()
        assertEquals("half", read(done().file.uri))
        assertEquals(4L, progress.last())
    }

    @Test
    fun `a worker saves with no activity`() {
        var result: MediaResult? = null
        val request = MediaRequest.save(MediaSource.of("x".toByteArray(), "note", "text/plain"), Place.Downloads)
        MainScope().launch { result = LatchkeyMedia.get(application).request(request) }
        assertEquals("note.txt", (await { result } as MediaResult.Done).file.name)
    }

    @Test
    fun `a place of the user's choice is written only if it is empty`() {
        val request = MediaRequest.save(text("new"), Place.UserChoice)
        launch(request)
        assertEquals(Intent.ACTION_CREATE_DOCUMENT, opened().action)
        assertEquals("a.jpg" to "image/jpeg", opened().run { getStringExtra(Intent.EXTRA_TITLE) to type })
        answer(otherApp.add("content://other/document/1", "a.jpg", "image/jpeg", ""))
        assertEquals("new", read(done().file.uri))

        val old = otherApp.add("content://other/document/2", "b.jpg", "image/jpeg", "old")
        for (hidesSizes in listOf(false, true)) {
            otherApp.hidesSizes = hidesSizes
            launch(request)
            answer(old)
            failed(MediaFailure.AlreadyExists)
            assertEquals("old", read(old))
        }
    }

    @Test
    fun `a full disk, or bytes that died with the process, remove the new document`() {
        fun saveAfter(event: () -> Unit) {
            launch(MediaRequest.save(text("new"), Place.UserChoice))
            opened()
            event()
            answer(otherApp.add("content://other/document/1", "a.jpg", "image/jpeg", ""))
        }
        saveAfter(::dieAndReturn)
        failed(MediaFailure.Interrupted)
        assertTrue(otherApp.rows.isEmpty())

        saveAfter { otherApp.isFull = true }
        failed(MediaFailure.NoSpace)
        assertTrue(otherApp.rows.isEmpty())
    }

    @Test
    fun `a file outlives the process, and a result waits until its owner is started`() {
        val file = File(application.filesDir, "a.txt").apply { writeText("text") }
        launch(MediaRequest.save(MediaSource.of(file), Place.UserChoice))
        opened()
        dieAndReturn()
        answer(otherApp.add("content://other/document/1", "a.txt", "text/plain", ""))
        assertEquals("text", read(done().file.uri))

        val gate = CountDownLatch(1)
        launch(MediaRequest.save(halfway { gate.await().let { -1 } }, Place.Private))
        task.leave()
        gate.countDown()
        await { ownFiles().singleOrNull { it.name == "a.jpg" } }
        assertEquals(emptyList<MediaResult>(), task.activity.results)
        task.show()
        assertEquals("a.jpg", done().file.name)
    }
}
