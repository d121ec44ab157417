<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application
        android:label="@string/app_name"
        android:supportsRtl="true"
        android:theme="@style/Theme.Trailhead">
        <activity android:name=".MainActivity" />
    </application>
</manifest>
