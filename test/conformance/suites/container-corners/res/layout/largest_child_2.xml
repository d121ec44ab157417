<RadioGroup xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginStart="4dp" android:orientation="vertical" android:gravity="fill_vertical" android:measureWithLargestChild="true">
  <RadioButton android:id="@+id/v2" android:layout_width="63dp" android:layout_height="wrap_content" android:layout_margin="-7dp" android:paddingLeft="5dp" android:text="Hi" android:textSize="23sp" />
  <HorizontalScrollView android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginEnd="8dp" android:padding="2dp" android:visibility="gone">
    <LinearLayout android:id="@+id/v4" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginTop="11dp" android:paddingLeft="5dp" android:orientation="horizontal" android:baselineAligned="false">
      <Button android:id="@+id/v5" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginTop="-4dp" android:layout_weight="2" android:text="Label" android:textSize="14sp" />
    </LinearLayout>
  </HorizontalScrollView>
  <View android:id="@+id/v6" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_weight="2" />
</RadioGroup>
