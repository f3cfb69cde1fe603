<?xml version="1.0" encoding="utf-8"?>
<!-- An app can override any of these by defining a string of the same name. -->
<resources>
    <string name="latchkey_continue">Continue</string>
    <string name="latchkey_not_now">Not now</string>
    <string name="latchkey_open_settings">Open Settings</string>
    <string name="latchkey_separator">", "</string>
    <string name="latchkey_title">Permission needed: %1$s</string>
    <string name="latchkey_title_condition">Needed first: %1$s</string>
    <string name="latchkey_rationale">%1$s needs this for what you are about to do.</string>
    <string name="latchkey_how_settings">In Settings, tap Permissions, then %1$s, and allow it.</string>
    <string name="latchkey_how_switch">On the next screen, turn this on for %1$s, then come back.</string>
    <string name="latchkey_how_condition">Turn it on in the next screen, then come back.</string>
    <string name="latchkey_how_background">On the next screen, choose “%1$s”.</string>
    <string name="latchkey_all_the_time">Allow all the time</string>
    <string name="latchkey_topic_accessibility">Accessibility</string>
    <string name="latchkey_topic_all_files">All files access</string>
    <string name="latchkey_topic_background_location">Location in the background</string>
    <string name="latchkey_topic_background_sensors">Body sensors in the background</string>
    <string name="latchkey_topic_battery">Unrestricted battery use</string>
    <string name="latchkey_topic_bluetooth">Bluetooth</string>
    <string name="latchkey_topic_default_app">Default app</string>
    <string name="latchkey_topic_device_admin">Device admin</string>
    <string name="latchkey_topic_do_not_disturb">Do Not Disturb access</string>
    <string name="latchkey_topic_exact_alarm">Alarms and reminders</string>
    <string name="latchkey_topic_full_screen_intent">Full-screen notifications</string>
    <string name="latchkey_topic_install_packages">Install unknown apps</string>
    <string name="latchkey_topic_location_services">Location services</string>
    <string name="latchkey_topic_manage_media">Media management</string>
    <string name="latchkey_topic_network">Internet connection</string>
    <string name="latchkey_topic_nfc">NFC</string>
    <string name="latchkey_topic_notification_listener">Notification access</string>
    <string name="latchkey_topic_notifications">Notifications</string>
    <string name="latchkey_topic_overlay">Display over other apps</string>
    <string name="latchkey_topic_picture_in_picture">Picture-in-picture</string>
    <string name="latchkey_topic_unused_app_exemption">Keep permissions when unused</string>
    <string name="latchkey_topic_usage_stats">Usage access</string>
    <string name="latchkey_topic_vpn">VPN</string>
    <string name="latchkey_topic_write_settings">Modify system settings</string>
    <string name="latchkey_how_unused">On the next screen, turn off the option that pauses %1$s, or removes its permissions, when it is unused.</string>
</resources>
