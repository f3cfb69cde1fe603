package dev.latchkey.media

import android.Manifest.permission.CAMERA
import android.Manifest.permission.WRITE_EXTERNAL_STORAGE
import android.content.Intent
import android.net.Uri
import android.provider.MediaStore
import androidx.core.content.IntentCompat
import dev.latchkey.AccessStatus
import dev.latchkey.Permission
import dev.latchkey.media.fixtures.MediaTestCase
import dev.latchkey.media.fixtures.Part
import dev.latchkey.testing.Start
import kotlinx.coroutines.MainScope
import kotlinx.coroutines.async
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.annotation.Config
import java.io.File
import java.util.concurrent.CountDownLatch

class CaptureTest : MediaTestCase() {
    private fun shoot(text: String = "photo") {
        val output = IntentCompat.getParcelableExtra(opened(), MediaStore.EXTRA_OUTPUT, Uri::class.java)!!
        assertEquals(output, opened().clipData?.getItemAt(0)?.uri)
        assertTrue(opened().flags and Intent.FLAG_GRANT_WRITE_URI_PERMISSION != 0)
        application.contentResolver.openOutputStream(output, "w")!!.use { it.write(text.toByteArray()) }
    }

    @Test
    fun `an app that does not declare the camera is asked nothing`() {
        launch(MediaRequest.takePhoto())
        assertEquals(MediaStore.ACTION_IMAGE_CAPTURE, opened().action)
        shoot()
        device.comeBackWith(null)
        val photo = done().file
        assertEquals(listOf("photo", "image/jpeg", 5L, true), photo.run { listOf(read(uri), type, size, isLasting) })
        assertEquals(emptyList<Any>(), device.systemRequests)
    }

    @Test
    fun `an app that declares it must hold it, and a refusal is a result`() {
        device.install(listOf(CAMERA))
        launch(MediaRequest.takePhoto())
        device.deny()
        assertEquals(AccessStatus.Denied, (result() as MediaResult.Refused).outcome[Permission.Camera])

        launch(MediaRequest.takePhoto())
        device.acceptPrompt()
        dieAndReturn()
        device.allow()
        assertEquals(MediaStore.ACTION_IMAGE_CAPTURE, opened().action)
    }

    @Test
    fun `a video reaches the gallery, with the storage permission only up to Android 9`() {
        launch(MediaRequest.recordVideo(toGallery = true))
        if (api < 29) device.allow()
        assertEquals(MediaStore.ACTION_VIDEO_CAPTURE, opened().action)
        shoot("video")
        assertEquals(emptyMap<String, String>(), shared())
        device.comeBackWith(null)
        val name = done().file.name
        assertEquals(mapOf("Movies/$name" to "video"), shared())
        assertEquals(emptyList<File>(), ownFiles())
        assertEquals(api < 29, device.systemRequests.any { WRITE_EXTERNAL_STORAGE in it })
    }

    @Test
    fun `a cancelled capture, an empty one and a missing camera app leave nothing`() {
        device.given(Permission.WriteStorage, Start.Granted)
        launch(MediaRequest.takePhoto(toGallery = true))
        shoot("")
        device.comeBack()
        assertEquals(MediaResult.Cancelled, result())

        launch(MediaRequest.takePhoto())
        shoot("")
        device.comeBackWith(null)
        failed(MediaFailure.Unreadable)

        device.removeScreens { true }
        launch(MediaRequest.takePhoto())
        failed(MediaFailure.NoApp)
        assertEquals(emptyList<File>() to emptyMap<String, String>(), ownFiles() to shared())
    }

    @Test
    fun `the photo arrives once, whether the activity or the process was destroyed`() {
        for (destroy in listOf({ task.discard() }, device::killProcess)) {
            launch(MediaRequest.takePhoto())
            shoot()
            destroy()
            task.show()
            device.comeBackWith(null)
            assertEquals("photo", read(done().file.uri))
            task.rotate()
            dieAndReturn()
            assertEquals(emptyList<MediaResult>(), task.activity.results)
        }
        assertEquals(2, ownFiles().size)
    }

    @Test
    fun `a camera app that names its own place is followed`() {
        launch(MediaRequest.recordVideo())
        answer(otherApp.add("content://other/1", "clip.mp4", "video/mp4", "video"))
        assertEquals("video", read(done().file.uri))
        assertEquals(1, ownFiles().size)
    }

    @Test
    @Config(sdk = [33])
    fun `a photo that does not fit the gallery is not lost`() {
        mediaStore.isFull = true
        launch(MediaRequest.takePhoto(toGallery = true))
        shoot()
        device.comeBackWith(null)
        assertEquals("photo", read(failed(MediaFailure.NoSpace).rescued!!.uri))
        assertEquals(emptyMap<String, String>(), shared())
    }

    @Test
    @Config(sdk = [33])
    fun `a confirmed video reaches the gallery even if the activity finishes meanwhile`() {
        val gate = CountDownLatch(1)
        mediaStore.beforeInsert = gate::await
        launch(MediaRequest.recordVideo(toGallery = true))
        shoot("video")
        device.comeBackWith(null)
        task.finish()
        gate.countDown()
        await { ownFiles().takeIf { it.isEmpty() } }
        assertEquals(listOf("video"), shared().values.toList())
    }

    @Test
    fun `of two fragments of one class, the one that asked gets it`() {
        fun part(tag: String) = task.activity.supportFragmentManager.findFragmentByTag(tag) as Part
        task.activity.supportFragmentManager.beginTransaction().add(Part(), "a").add(Part(), "b").commitNow()
        part("b").launcher.launch(MediaRequest.takePhoto())
        shoot()
        dieAndReturn()
        device.comeBackWith(null)
        assertTrue(await { part("b").results.singleOrNull() } is MediaResult.Done)
        assertEquals(emptyList<MediaResult>(), part("a").results + task.activity.results)
    }

    @Test
    fun `a suspended caller outlives its activity instance, and leaves nothing if it dies with the process`() {
        fun ask() = MainScope().async { LatchkeyMedia.get(application).request(MediaRequest.takePhoto()) }
        val call = ask()
        task.show()
        shoot()
        task.discard()
        task.show()
        device.comeBackWith(null)
        await { call.takeIf { it.isCompleted } }
        assertTrue(kotlinx.coroutines.runBlocking { call.await() } is MediaResult.Done)

        ask()
        shoot("orphan")
        dieAndReturn()
        device.comeBackWith(null)
        assertEquals("photo", await { ownFiles().singleOrNull() }.readText())
    }
}
