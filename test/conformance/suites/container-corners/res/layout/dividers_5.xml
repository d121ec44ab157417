<AbsoluteLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layoutDirection="ltr" android:layout_gravity="end">
  <LinearLayout android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="-7dp" android:paddingTop="7dp" android:layout_gravity="bottom" android:layout_x="50dp" android:layout_y="34dp" android:orientation="vertical" android:gravity="top|center_horizontal" android:divider="@drawable/rule" android:showDividers="middle" android:weightSum="1" android:baselineAligned="false">
    <LinearLayout android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginStart="-8dp" android:layout_gravity="right" android:gravity="end" android:divider="@drawable/rule" android:showDividers="middle" android:measureWithLargestChild="true">
      <RadioButton android:id="@+id/v4" android:layout_width="wrap_content" android:layout_height="115dp" android:layout_marginBottom="-1dp" android:text="Some longer words here" android:textSize="17sp" />
    </LinearLayout>
    <RadioButton android:id="@+id/v5" android:layout_width="match_parent" android:layout_height="0dp" android:layout_marginStart="-6dp" android:layout_weight="1" android:text="Label" android:textSize="18sp" />
  </LinearLayout>
</AbsoluteLayout>
