<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="test_reason">From <b>a resource</b>.</string>
    <!-- Overrides the library's own. -->
    <string name="latchkey_all_the_time">Always</string>

    <style name="TestDialog" parent="ThemeOverlay.AppCompat.Dialog.Alert">
        <item name="colorAccent">#FF123456</item>
    </style>
</resources>
