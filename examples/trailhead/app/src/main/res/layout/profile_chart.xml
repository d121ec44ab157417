<?xml version="1.0" encoding="utf-8"?>
<androidx.percentlayout.widget.PercentFrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    xmlns:tools="http://schemas.android.com/tools"
    android:layout_width="match_parent"
    android:layout_height="220dp"
    tools:ignore="Deprecated">

    <View
        android:layout_gravity="bottom|start"
        android:background="@drawable/panel"
        app:layout_heightPercent="30%"
        app:layout_marginStartPercent="1%"
        app:layout_marginBottomPercent="6%"
        app:layout_widthPercent="18%" />

    <View
        android:layout_gravity="bottom|start"
        android:background="@drawable/panel"
        app:layout_heightPercent="55%"
        app:layout_marginStartPercent="21%"
        app:layout_marginBottomPercent="6%"
        app:layout_widthPercent="18%" />

    <View
        android:layout_gravity="bottom|start"
        android:background="@drawable/panel"
        app:layout_heightPercent="78%"
        app:layout_marginStartPercent="41%"
        app:layout_marginBottomPercent="6%"
        app:layout_widthPercent="18%" />

    <View
        android:layout_gravity="bottom|start"
        android:background="@drawable/panel"
        app:layout_heightPercent="60%"
        app:layout_marginStartPercent="61%"
        app:layout_marginBottomPercent="6%"
        app:layout_widthPercent="18%" />

    <View
        android:layout_gravity="bottom|start"
        android:background="@drawable/panel"
        app:layout_heightPercent="36%"
        app:layout_marginStartPercent="81%"
        app:layout_marginBottomPercent="6%"
        app:layout_widthPercent="18%" />

    <TextView
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_gravity="center_horizontal"
        android:text="@string/highest_point"
        app:layout_marginTopPercent="5%" />
</androidx.percentlayout.widget.PercentFrameLayout>
