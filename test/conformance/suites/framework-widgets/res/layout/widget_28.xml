<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical">
  <Spinner android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="10dp" android:entries="@array/sizes"/>
</LinearLayout>
