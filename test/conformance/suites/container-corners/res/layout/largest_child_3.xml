<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent">
  <TableRow android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="match_parent" android:measureWithLargestChild="true">
    <TextView android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Label" android:textSize="19sp" />
    <TextView android:id="@+id/v4" android:layout_width="34dp" android:layout_height="wrap_content" android:text="Label" android:textSize="16sp" />
    <FrameLayout android:id="@+id/v5" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginBottom="5dp" android:padding="13dp" android:layout_weight="2">
      <Button android:id="@+id/v6" android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Some longer words here" android:textSize="20sp" />
      <TextView android:id="@+id/v7" android:layout_width="214dp" android:layout_height="0dp" android:minWidth="175dp" android:text="Some longer words here" android:textSize="14sp" />
      <RadioButton android:id="@+id/v8" android:layout_width="376dp" android:layout_height="match_parent" android:layout_marginBottom="-5dp" android:text="Hi" android:textSize="21sp" />
    </FrameLayout>
    <View android:id="@+id/v9" android:layout_width="match_parent" android:layout_height="wrap_content" android:layoutDirection="rtl" android:layout_span="2" />
  </TableRow>
</ScrollView>
