<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
  <androidx.viewpager.widget.ViewPager android:layout_width="wrap_content" android:layout_height="wrap_content" android:minHeight="60dp"/>
</LinearLayout>
