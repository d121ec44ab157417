<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingTop="16dp" android:orientation="vertical">
  <RadioGroup android:id="@+id/v2" android:layout_width="213dp" android:layout_height="wrap_content" android:visibility="gone" android:layout_gravity="left" android:divider="@drawable/rule" android:showDividers="beginning|middle|end" android:baselineAlignedChildIndex="0">
    <HorizontalScrollView android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="wrap_content">
      <TextView android:id="@+id/v4" android:layout_width="0dp" android:layout_height="match_parent" android:visibility="gone" android:text="Hi" android:textSize="22sp" />
    </HorizontalScrollView>
  </RadioGroup>
  <TextView android:id="@+id/v5" android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Hi" android:textSize="13sp" />
</LinearLayout>
