<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:justifyContent="flex_start" app:alignItems="baseline" app:alignContent="stretch" app:maxLine="1" app:dividerDrawableHorizontal="@drawable/divider" app:showDivider="middle" android:layout_width="255dp" android:layout_height="349dp">
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_wrapBefore="true">
    <View android:layout_width="70dp" android:layout_height="18dp"/>
  </FrameLayout>
  <View android:layout_width="match_parent" android:layout_height="73dp" android:layout_marginStart="4dp" android:layout_marginEnd="14.5dp"/>
  <FrameLayout android:paddingLeft="0dp" android:paddingEnd="8dp" android:layout_width="wrap_content" android:layout_height="wrap_content">
    <View android:layout_width="38dp" android:layout_height="27dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
