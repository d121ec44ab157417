<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:app="http://schemas.android.com/apk/res-auto"
    xmlns:tools="http://schemas.android.com/tools"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical"
    tools:context=".MainActivity">

    <com.google.android.material.appbar.MaterialToolbar
        android:layout_width="match_parent"
        android:layout_height="?attr/actionBarSize"
        app:title="@string/app_name" />

    <GridLayout
        android:id="@+id/summary"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:layout_marginHorizontal="@dimen/gutter"
        android:background="@drawable/panel"
        android:columnCount="3"
        android:padding="20dp"
        android:rowCount="3">

        <TextView
            android:layout_columnSpan="3"
            android:layout_marginBottom="12dp"
            android:text="@string/this_week"
            android:textAppearance="?attr/textAppearanceTitleMedium" />

        <TextView
            android:id="@+id/distance"
            style="@style/Column.Figure"
            tools:text="42.7 km" />

        <TextView
            android:id="@+id/climb"
            style="@style/Column.Figure"
            tools:text="1,280 m" />

        <TextView
            android:id="@+id/time"
            style="@style/Column.Figure"
            tools:text="11 h 05" />

        <TextView
            style="@style/Column"
            android:text="@string/distance" />

        <TextView
            style="@style/Column"
            android:text="@string/climb" />

        <TextView
            style="@style/Column"
            android:text="@string/time" />
    </GridLayout>

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:baselineAligned="false"
        android:padding="@dimen/gutter">

        <Button
            android:id="@+id/start"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_weight="2"
            android:text="@string/start_walk"
            app:icon="@drawable/ic_flag"
            app:iconGravity="textStart" />

        <Button
            android:id="@+id/plan"
            style="?attr/materialButtonOutlinedStyle"
            android:layout_width="0dp"
            android:layout_height="wrap_content"
            android:layout_marginStart="12dp"
            android:layout_weight="1"
            android:text="@string/plan" />
    </LinearLayout>

    <TextView
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:layout_marginStart="@dimen/gutter"
        android:text="@string/nearby"
        android:textAppearance="?attr/textAppearanceTitleMedium" />

    <androidx.recyclerview.widget.RecyclerView
        android:id="@+id/trail_list"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1"
        app:layoutManager="androidx.recyclerview.widget.LinearLayoutManager"
        tools:itemCount="8"
        tools:listitem="@layout/item_trail" />

    <com.google.android.material.bottomnavigation.BottomNavigationView
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        app:menu="@menu/destinations" />
</LinearLayout>
