<HorizontalScrollView xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="match_parent" android:layoutDirection="rtl">
  <HorizontalScrollView android:id="@+id/v2" android:layout_width="0dp" android:layout_height="wrap_content" android:layout_gravity="end">
    <RadioGroup android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="0dp" android:orientation="vertical" android:divider="@drawable/rule" android:showDividers="beginning|middle|end">
      <RadioButton android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="89dp" android:visibility="gone" android:layout_gravity="center_vertical" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="17sp" />
      <TextView android:id="@+id/v5" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_weight="2" android:text="Hi" android:textSize="23sp" />
    </RadioGroup>
  </HorizontalScrollView>
</HorizontalScrollView>
