<AbsoluteLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingStart="8dp">
  <Button android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="wrap_content" android:padding="15dp" android:layout_x="53dp" android:layout_y="31dp" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="25sp" />
  <RadioGroup android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_x="40dp" android:layout_y="22dp" android:orientation="horizontal" android:weightSum="5">
    <View android:id="@+id/v4" android:layout_width="wrap_content" android:layout_height="90dp" android:layout_marginRight="-6dp" android:paddingRight="5dp" />
  </RadioGroup>
  <TableLayout android:id="@+id/v5" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="-2dp" android:paddingLeft="4dp" android:layout_x="89dp" android:layout_y="39dp" android:stretchColumns="0,2">
    <TableRow android:id="@+id/v6" android:layout_width="match_parent" android:layout_height="84dp" android:layout_marginLeft="19dp" android:layout_weight="0.5" android:baselineAligned="false">
      <View android:id="@+id/v7" android:layout_width="match_parent" android:layout_height="match_parent" />
      <TextView android:id="@+id/v8" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_weight="2" android:text="Hi" android:textSize="26sp" />
      <TextView android:id="@+id/v9" android:layout_width="0dp" android:layout_height="match_parent" android:layout_marginRight="-2dp" android:layout_gravity="end" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="22sp" />
    </TableRow>
    <TableRow android:id="@+id/v10" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_weight="1">
      <TextView android:id="@+id/v11" android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingBottom="13dp" android:text="Label" android:textSize="22sp" />
      <TextView android:id="@+id/v12" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_weight="3" android:layout_column="1" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="26sp" />
    </TableRow>
  </TableLayout>
</AbsoluteLayout>
