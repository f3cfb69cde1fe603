<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="48"
    android:viewportHeight="48">
    <path
        android:fillColor="#00696B"
        android:pathData="M24,2a22,22 0,1 0,0.01 0z" />
    <path
        android:pathData="M16,18.5a5.5,5.5 0,1 0,0.01 0zM21.5,24h16v6M31.5,24v4"
        android:strokeWidth="3"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
