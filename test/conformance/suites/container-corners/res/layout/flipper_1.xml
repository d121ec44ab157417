<ViewFlipper xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingLeft="8dp" android:minWidth="32dp">
  <ViewFlipper android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="wrap_content">
    <LinearLayout android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="20dp" android:padding="10dp" android:orientation="horizontal" android:gravity="top">
      <TextView android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingStart="3dp" android:layout_gravity="left" android:layout_weight="0.5" android:text="Hi" android:textSize="24sp" />
      <TextView android:id="@+id/v5" android:layout_width="408dp" android:layout_height="161dp" android:paddingRight="2dp" android:layout_gravity="center_vertical" android:text="Some longer words here" android:textSize="20sp" />
    </LinearLayout>
  </ViewFlipper>
  <TextView android:id="@+id/v6" android:layout_width="72dp" android:layout_height="60dp" android:layout_marginBottom="-3dp" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="18sp" />
  <Button android:id="@+id/v7" android:layout_width="0dp" android:layout_height="19dp" android:padding="12dp" android:text="Hi" android:textSize="16sp" />
  <TextView android:id="@+id/v8" android:layout_width="41dp" android:layout_height="wrap_content" android:text="Label" android:textSize="18sp" />
</ViewFlipper>
