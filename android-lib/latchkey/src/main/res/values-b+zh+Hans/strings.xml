<?xml version="1.0" encoding="utf-8"?>
<!-- Model-translated. -->
<resources>
    <string name="latchkey_continue">继续</string>
    <string name="latchkey_not_now">暂不</string>
    <string name="latchkey_open_settings">打开设置</string>
    <string name="latchkey_separator">、</string>
    <string name="latchkey_title">需要权限：%1$s</string>
    <string name="latchkey_title_condition">需要先开启：%1$s</string>
    <string name="latchkey_rationale">%1$s需要此权限才能完成您的操作。</string>
    <string name="latchkey_how_settings">请在设置中依次点按“权限”和“%1$s”，然后选择允许。</string>
    <string name="latchkey_how_switch">请在下一个页面中为%1$s开启此项，然后返回。</string>
    <string name="latchkey_how_condition">请在下一个页面中开启，然后返回。</string>
    <string name="latchkey_how_background">请在下一个页面中选择“%1$s”。</string>
    <string name="latchkey_all_the_time">始终允许</string>
    <string name="latchkey_topic_accessibility">无障碍</string>
    <string name="latchkey_topic_all_files">所有文件访问权限</string>
    <string name="latchkey_topic_background_location">后台位置信息</string>
    <string name="latchkey_topic_background_sensors">后台身体传感器</string>
    <string name="latchkey_topic_battery">不限制电池用量</string>
    <string name="latchkey_topic_bluetooth">蓝牙</string>
    <string name="latchkey_topic_default_app">默认应用</string>
    <string name="latchkey_topic_device_admin">设备管理</string>
    <string name="latchkey_topic_do_not_disturb">勿扰权限</string>
    <string name="latchkey_topic_exact_alarm">闹钟和提醒</string>
    <string name="latchkey_topic_full_screen_intent">全屏通知</string>
    <string name="latchkey_topic_install_packages">安装未知应用</string>
    <string name="latchkey_topic_location_services">位置服务</string>
    <string name="latchkey_topic_manage_media">媒体管理</string>
    <string name="latchkey_topic_network">网络连接</string>
    <string name="latchkey_topic_nfc">NFC</string>
    <string name="latchkey_topic_notification_listener">通知使用权</string>
    <string name="latchkey_topic_notifications">通知</string>
    <string name="latchkey_topic_overlay">显示在其他应用的上层</string>
    <string name="latchkey_topic_picture_in_picture">画中画</string>
    <string name="latchkey_topic_unused_app_exemption">闲置时保留权限</string>
    <string name="latchkey_topic_usage_stats">使用情况访问权限</string>
    <string name="latchkey_topic_vpn">VPN</string>
    <string name="latchkey_topic_write_settings">修改系统设置</string>
    <string name="latchkey_how_unused">请在下一个页面中，关闭在%1$s闲置时暂停其活动或移除其权限的选项。</string>
</resources>
