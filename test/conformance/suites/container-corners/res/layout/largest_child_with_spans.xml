<TableLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginTop="-4dp" android:measureWithLargestChild="true" android:shrinkColumns="1">
  <TextView android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_marginBottom="15dp" android:layout_weight="1" android:text="Hi" android:textSize="22sp" />
  <TableRow android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="10dp" android:weightSum="1" android:baselineAligned="false">
    <RadioButton android:id="@+id/v4" android:layout_width="wrap_content" android:layout_height="match_parent" android:paddingRight="10dp" android:visibility="gone" android:layout_gravity="fill_vertical" android:layout_span="2" android:text="Some longer words here" android:textSize="14sp" />
    <Button android:id="@+id/v5" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_weight="2" android:text="Hi" android:textSize="23sp" />
  </TableRow>
  <TableRow android:id="@+id/v6" android:layout_width="wrap_content" android:layout_height="wrap_content" android:minWidth="175dp" android:layout_weight="0.5" android:measureWithLargestChild="true" android:baselineAligned="false">
    <Button android:id="@+id/v7" android:layout_width="61dp" android:layout_height="166dp" android:text="Some longer words here" android:textSize="25sp" />
    <TableRow android:id="@+id/v8" android:layout_width="match_parent" android:layout_height="421dp" android:layout_marginRight="18dp">
      <TextView android:id="@+id/v9" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingTop="6dp" android:visibility="gone" android:layout_span="2" android:text="Some longer words here" android:textSize="18sp" />
    </TableRow>
    <TextView android:id="@+id/v10" android:layout_width="124dp" android:layout_height="match_parent" android:layout_span="2" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="24sp" />
    <LinearLayout android:id="@+id/v11" android:layout_width="0dp" android:layout_height="wrap_content" android:padding="12dp" android:layout_gravity="center_vertical" android:layout_span="3" android:divider="@drawable/rule" android:showDividers="beginning">
      <TextView android:id="@+id/v12" android:layout_width="match_parent" android:layout_height="92dp" android:text="Some longer words here" android:textSize="15sp" />
      <View android:id="@+id/v13" android:layout_width="0dp" android:layout_height="0dp" android:layout_gravity="top|center_horizontal" />
    </LinearLayout>
  </TableRow>
</TableLayout>
