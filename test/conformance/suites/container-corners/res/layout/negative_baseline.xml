<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="top" android:gravity="bottom|end">
  <LinearLayout android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="0dp" android:layout_gravity="top|center_horizontal" android:orientation="horizontal">
    <TextView android:id="@+id/v3" android:layout_width="152dp" android:layout_height="wrap_content" android:layout_marginTop="12dp" android:layout_gravity="center_horizontal" android:layout_weight="0.5" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="22sp" />
    <LinearLayout android:id="@+id/v4" android:layout_width="0dp" android:layout_height="217dp" android:layout_gravity="fill_vertical" android:orientation="horizontal">
      <Button android:id="@+id/v5" android:layout_width="wrap_content" android:layout_height="match_parent" android:padding="6dp" android:layout_weight="0.5" android:text="Hi" android:textSize="21sp" />
      <TextView android:id="@+id/v6" android:layout_width="384dp" android:layout_height="match_parent" android:text="Some longer words here" android:textSize="22sp" />
      <TextView android:id="@+id/v7" android:layout_width="68dp" android:layout_height="wrap_content" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="22sp" />
      <View android:id="@+id/v8" android:layout_width="0dp" android:layout_height="415dp" android:layout_marginBottom="-5dp" android:paddingBottom="11dp" />
    </LinearLayout>
  </LinearLayout>
  <RadioGroup android:id="@+id/v9" android:layout_width="489dp" android:layout_height="wrap_content" android:layout_margin="9dp" android:paddingBottom="5dp" android:layout_weight="2" android:gravity="center" android:baselineAlignedChildIndex="0">
    <Button android:id="@+id/v10" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Label" android:textSize="18sp" />
  </RadioGroup>
  <View android:id="@+id/v11" android:layout_width="wrap_content" android:layout_height="wrap_content" android:minWidth="174dp" />
  <LinearLayout android:id="@+id/v12" android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="11dp" android:visibility="gone" android:orientation="horizontal" android:divider="#ff0000" android:showDividers="beginning">
    <TextView android:id="@+id/v13" android:layout_width="wrap_content" android:layout_height="436dp" android:paddingLeft="5dp" android:text="Some longer words here" android:textSize="26sp" />
  </LinearLayout>
</LinearLayout>
