<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">

    <item
        android:id="@+id/trails"
        android:icon="@drawable/ic_peak"
        android:title="@string/trails" />

    <item
        android:id="@+id/saved"
        android:icon="@drawable/ic_flag"
        android:title="@string/saved" />

    <item
        android:id="@+id/profile"
        android:icon="@drawable/ic_person"
        android:title="@string/profile" />
</menu>
