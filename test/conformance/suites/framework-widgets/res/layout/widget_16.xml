<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Label"/>
  <TabWidget android:layout_width="match_parent" android:layout_height="wrap_content" android:minHeight="60dp"/>
</LinearLayout>
