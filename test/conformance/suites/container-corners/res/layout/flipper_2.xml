<ViewFlipper xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent">
  <TextView android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="2dp" android:visibility="gone" android:layout_gravity="center" android:text="Hi" android:textSize="18sp" />
  <TextView android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Label" android:textSize="22sp" />
  <View android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="match_parent" android:layoutDirection="ltr" android:layout_gravity="clip_horizontal|center" />
  <TextView android:id="@+id/v5" android:layout_width="0dp" android:layout_height="match_parent" android:paddingRight="13dp" android:text="Label" android:textSize="23sp" />
</ViewFlipper>
