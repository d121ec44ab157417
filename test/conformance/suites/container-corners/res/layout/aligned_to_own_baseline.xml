<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginRight="-2dp" android:layout_gravity="fill" android:orientation="horizontal" android:gravity="bottom|end" android:measureWithLargestChild="true" android:weightSum="5">
  <LinearLayout android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_weight="2" android:orientation="horizontal" android:divider="@drawable/rule" android:showDividers="beginning" android:measureWithLargestChild="true">
    <FrameLayout android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="center_horizontal" android:layout_weight="0.5">
      <Button android:id="@+id/v4" android:layout_width="13dp" android:layout_height="match_parent" android:layout_gravity="clip_horizontal|center" android:text="Hi" android:textSize="22sp" />
      <TextView android:id="@+id/v5" android:layout_width="match_parent" android:layout_height="match_parent" android:text="Some longer words here" android:textSize="26sp" />
    </FrameLayout>
  </LinearLayout>
  <TextView android:id="@+id/v6" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_gravity="left" android:text="Hi" android:textSize="15sp" />
  <RelativeLayout android:id="@+id/v7" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingTop="14dp" android:layout_gravity="left" android:layout_weight="2" android:ignoreGravity="@id/v8">
    <FrameLayout android:id="@+id/v8" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginStart="4dp" android:paddingStart="3dp" android:layout_gravity="left">
      <TextView android:id="@+id/v9" android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingStart="12dp" android:layout_gravity="end" android:text="Label" android:textSize="12sp" />
      <RadioButton android:id="@+id/v10" android:layout_width="0dp" android:layout_height="41dp" android:layout_marginEnd="-8dp" android:layout_gravity="clip_horizontal|center" android:text="Hi" android:textSize="14sp" />
      <TextView android:id="@+id/v11" android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Hi" android:textSize="15sp" />
    </FrameLayout>
    <View android:id="@+id/v12" android:layout_width="68dp" android:layout_height="0dp" android:layout_alignWithParentIfMissing="true" android:layout_alignParentTop="true" />
    <RadioButton android:id="@+id/v13" android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingTop="5dp" android:layout_alignParentEnd="true" android:layout_centerHorizontal="true" android:layout_alignBaseline="@id/v13" android:text="Some longer words here" android:textSize="17sp" />
    <TableRow android:id="@+id/v14" android:layout_width="match_parent" android:layout_height="27dp" android:visibility="gone" android:layout_alignRight="@id/v8" android:layout_toRightOf="@id/v12" android:baselineAlignedChildIndex="0">
      <TextView android:id="@+id/v15" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="26sp" />
    </TableRow>
  </RelativeLayout>
  <ScrollView android:id="@+id/v16" android:layout_width="wrap_content" android:layout_height="15dp" android:layout_gravity="fill" android:layout_weight="1">
    <RelativeLayout android:id="@+id/v17" android:layout_width="wrap_content" android:layout_height="match_parent">
      <TextView android:id="@+id/v18" android:layout_width="0dp" android:layout_height="96dp" android:text="Label" android:textSize="15sp" />
    </RelativeLayout>
  </ScrollView>
</LinearLayout>
