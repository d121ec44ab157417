<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Theme.Trailhead" parent="Theme.Material3.DayNight.NoActionBar">
        <item name="colorPrimary">@color/moss</item>
        <item name="colorOnPrimary">@color/on_moss</item>
        <item name="colorPrimaryContainer">@color/moss_container</item>
        <item name="colorOnPrimaryContainer">@color/on_moss_container</item>
        <item name="colorSecondaryContainer">@color/moss_container</item>
        <item name="colorSurface">@color/ground</item>
        <item name="colorSurfaceContainer">@color/raised</item>
        <item name="android:colorBackground">@color/ground</item>
        <item name="android:statusBarColor">@color/moss</item>
    </style>
    
    <style name="Column" parent="">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_columnWeight">1</item>
    </style>

    <style name="Column.Figure">
        <item name="android:textAppearance">?attr/textAppearanceTitleLarge</item>
    </style>
</resources>
