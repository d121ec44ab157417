<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
  <TabWidget android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="3dp"/>
</LinearLayout>
