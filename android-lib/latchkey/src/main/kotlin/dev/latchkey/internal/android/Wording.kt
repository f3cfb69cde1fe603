package dev.latchkey.internal.android

import android.Manifest
import android.content.Context
import android.content.pm.PackageManager
import android.content.res.Resources
import android.os.Build
import androidx.annotation.RequiresApi
import dev.latchkey.Condition
import dev.latchkey.R
import dev.latchkey.internal.ffi.Prompt
import dev.latchkey.internal.ffi.PromptKind
import dev.latchkey.internal.ffi.Text
import dev.latchkey.internal.isSwitch

/** The words of one prompt. Strings, so that nothing in them is ever taken for markup. */
internal class Wording(val title: String, val message: String, val accept: String, val decline: String)

internal fun wordingOf(prompt: Prompt, context: Context): Wording = with(context) {
    val topics = prompt.subjects.flatMap { it.topics }.distinct()
    val labels = topics.map { label(it) }.distinct().joinToString(getString(R.string.latchkey_separator))
    val app = applicationInfo.loadLabel(packageManager).toString()
    val reasons = prompt.subjects.mapNotNull { it.because?.let(::resolve) }.distinct()
    val isCondition = Condition.isName(topics.first())
    val how = when (prompt.kind) {
        PromptKind.RATIONALE -> null

        PromptKind.SETTINGS -> getString(R.string.latchkey_how_settings, labels)

        PromptKind.LEAD_IN -> when {
            isCondition -> getString(R.string.latchkey_how_condition)
            topics.first() == "access:unused-app-exemption" -> getString(R.string.latchkey_how_unused, app)
            isSwitch(topics.first()) -> getString(R.string.latchkey_how_switch, app)
            else -> getString(R.string.latchkey_how_background, allTheTime())
        }
    }
    Wording(
        title = getString(if (isCondition) R.string.latchkey_title_condition else R.string.latchkey_title, labels),
        message = (
            reasons.ifEmpty {
                listOf(getString(R.string.latchkey_rationale, app))
            } + listOfNotNull(how)
            ).joinToString("\n\n"),
        accept = getString(
            if (prompt.kind ==
                PromptKind.SETTINGS
            ) {
                R.string.latchkey_open_settings
            } else {
                R.string.latchkey_continue
            },
        ),
        decline = getString(R.string.latchkey_not_now),
    )
}

private fun Context.resolve(text: Text): String? = when (text) {
    is Text.Plain -> text.v1

    is Text.Resource -> try {
        getString(text.v1)
    } catch (_: Resources.NotFoundException) {
        null
    }
}?.takeIf { it.isNotBlank() }

private fun Context.allTheTime(): String =
    (if (Build.VERSION.SDK_INT >= 30) systemAllTheTime() else null) ?: getString(R.string.latchkey_all_the_time)

@RequiresApi(30)
private fun Context.systemAllTheTime(): String? = packageManager.backgroundPermissionOptionLabel.toString().takeIf {
    it.isNotBlank()
}

/** Android's own name for a group or permission, which is in the device's language, or else ours. */
private fun Context.label(topic: String): String {
    ownLabel(topic)?.let { return getString(it) }
    val info = try {
        if (".permission-group." in
            topic
        ) {
            packageManager.getPermissionGroupInfo(topic, 0)
        } else {
            packageManager.getPermissionInfo(topic, 0)
        }
    } catch (_: PackageManager.NameNotFoundException) {
        null
    }
    val words = info?.loadLabel(packageManager)?.toString()?.takeIf { it != topic }
        ?: topic.substringAfterLast('.').substringAfter(':').replace('_', ' ').replace('-', ' ').lowercase()
    return words.replaceFirstChar(Char::uppercaseChar)
}

private fun ownLabel(topic: String): Int? =
    when (topic.removePrefix("access:").removePrefix("condition:").substringBefore(':')) {
        Manifest.permission.ACCESS_BACKGROUND_LOCATION -> R.string.latchkey_topic_background_location
        Manifest.permission.BODY_SENSORS_BACKGROUND -> R.string.latchkey_topic_background_sensors
        "notifications", "channel" -> R.string.latchkey_topic_notifications
        "role" -> R.string.latchkey_topic_default_app
        "accessibility" -> R.string.latchkey_topic_accessibility
        "all-files" -> R.string.latchkey_topic_all_files
        "battery" -> R.string.latchkey_topic_battery
        "bluetooth" -> R.string.latchkey_topic_bluetooth
        "device-admin" -> R.string.latchkey_topic_device_admin
        "do-not-disturb" -> R.string.latchkey_topic_do_not_disturb
        "exact-alarm" -> R.string.latchkey_topic_exact_alarm
        "full-screen-intent" -> R.string.latchkey_topic_full_screen_intent
        "install-packages" -> R.string.latchkey_topic_install_packages
        "location-services" -> R.string.latchkey_topic_location_services
        "manage-media" -> R.string.latchkey_topic_manage_media
        "network" -> R.string.latchkey_topic_network
        "nfc" -> R.string.latchkey_topic_nfc
        "notification-listener" -> R.string.latchkey_topic_notification_listener
        "overlay" -> R.string.latchkey_topic_overlay
        "picture-in-picture" -> R.string.latchkey_topic_picture_in_picture
        "unused-app-exemption" -> R.string.latchkey_topic_unused_app_exemption
        "usage-stats" -> R.string.latchkey_topic_usage_stats
        "vpn" -> R.string.latchkey_topic_vpn
        "write-settings" -> R.string.latchkey_topic_write_settings
        else -> null
    }
