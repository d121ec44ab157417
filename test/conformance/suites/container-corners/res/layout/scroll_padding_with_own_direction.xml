<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:measureWithLargestChild="true">
  <HorizontalScrollView android:id="@+id/v2" android:layout_width="89dp" android:layout_height="match_parent" android:paddingStart="10dp" android:layoutDirection="rtl" android:layout_gravity="fill_vertical">
    <TextView android:id="@+id/v3" android:layout_width="99dp" android:layout_height="wrap_content" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="22sp" />
  </HorizontalScrollView>
</LinearLayout>
