<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/styles"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/sizes"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/shifts"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/shifts_wrapped"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/bullets"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/face"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/height"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/sizes" android:textAllCaps="true"/>
</LinearLayout>
