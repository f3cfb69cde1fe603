package dev.latchkey.media

import android.content.Intent
import android.net.Uri
import android.provider.Settings
import androidx.core.content.FileProvider
import androidx.core.content.IntentCompat
import dev.latchkey.media.fixtures.MediaTestCase
import dev.latchkey.testing.OnScreen
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Test
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Config
import java.io.File

class HandOverTest : MediaTestCase() {
    private val note = MediaSource.of("note".toByteArray(), "a.txt")

    private fun started(): Intent = generateSequence { shadowOf(application).nextStartedActivity }.first()

    private val Intent.grants
        get() = flags and (Intent.FLAG_GRANT_READ_URI_PERMISSION or Intent.FLAG_GRANT_WRITE_URI_PERMISSION)

    @Test
    fun `sharing lends copies, read-only, and passes content URIs on as they are`() {
        val file = File(application.filesDir, "a.png").apply { writeText("png") }
        val photo = otherApp.add("content://other/1", "1.jpg", "image/jpeg", "jpg")
        launch(MediaRequest.share(MediaSource.of(file), MediaSource.of(photo)))
        assertEquals(photo, done().files[1].uri)
        val sent = IntentCompat.getParcelableExtra(started(), Intent.EXTRA_INTENT, Intent::class.java)!!
        assertEquals(Intent.ACTION_SEND_MULTIPLE to "image/*", sent.action to sent.type)
        assertEquals(Intent.FLAG_GRANT_READ_URI_PERMISSION, sent.grants)
        assertEquals(listOf("png", "jpg"), List(2) { read(sent.clipData!!.getItemAt(it).uri) })
    }

    @Test
    fun `opening clears out old copies, and keeps none if there is no viewer`() {
        launch(MediaRequest.open(note))
        done()
        val viewed = started()
        assertEquals(listOf("note", "text/plain"), listOf(read(viewed.data!!), viewed.type))
        assertEquals(Intent.FLAG_GRANT_READ_URI_PERMISSION, viewed.grants)

        ownFiles().single().parentFile?.setLastModified(1000)
        shadowOf(application).checkActivities(true)
        launch(MediaRequest.open(note))
        failed(MediaFailure.NoApp)
        assertEquals(emptyList<File>(), ownFiles())
    }

    @Test
    fun `the app's own provider works beside ours, which serves only our folders`() {
        val secret = File(application.filesDir, "secret").apply { writeText("secret") }
        assertEquals(
            "secret",
            read(FileProvider.getUriForFile(application, "${application.packageName}.files", secret)),
        )
        val ours = "${application.packageName}.latchkey.media"
        assertThrows(IllegalArgumentException::class.java) { FileProvider.getUriForFile(application, ours, secret) }
        assertThrows(SecurityException::class.java) { read(Uri.parse("content://$ours/kept/..%2Fsecret")) }
    }

    @Test
    @Config(sdk = [24, 28, 29, 30, 33, 37])
    fun `an APK in memory is installed, even if the grant restarts the app`() {
        launch(MediaRequest.install(MediaSource.of("apk".toByteArray(), "update.apk")))
        if (api >= 26) {
            await { device.screen as? OnScreen.Prompt }
            device.acceptPrompt()
            assertEquals(Settings.ACTION_MANAGE_UNKNOWN_APP_SOURCES, opened().action)
            shadowOf(application.packageManager).setCanRequestPackageInstalls(true)
            if (api == 30) dieAndReturn()
            device.comeBack()
        }
        done()
        val install = started()
        assertEquals("apk" to "application/vnd.android.package-archive", read(install.data!!) to install.type)
        assertEquals(Intent.FLAG_GRANT_READ_URI_PERMISSION, install.grants)
    }

    @Test
    @Config(sdk = [33])
    fun `an app that does not declare installing is told the line, and no copy stays`() {
        device.install(emptyList())
        launch(MediaRequest.install(note))
        val line = (result() as MediaResult.Refused).outcome.missingManifestLines.single()
        assertEquals("<uses-permission android:name=\"android.permission.REQUEST_INSTALL_PACKAGES\" />", line)
        assertEquals(emptyList<File>(), ownFiles())
    }
}
