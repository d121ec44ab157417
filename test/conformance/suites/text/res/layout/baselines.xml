<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="horizontal">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="I" android:textSize="60dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="60dp" android:text="Top"/>
  <TextView android:layout_width="wrap_content" android:layout_height="60dp" android:text="Mid" android:gravity="center"/>
  <TextView android:layout_width="wrap_content" android:layout_height="60dp" android:text="Low" android:gravity="bottom"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="a\nb\nc" android:maxLines="1" android:minHeight="80dp" android:gravity="center"/>
  <EditText android:layout_width="wrap_content" android:layout_height="wrap_content" android:hint="Hint"/>
</LinearLayout>
