<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:navigationIcon="@drawable/icon">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="left" android:layout_marginStart="22dp"/>
</Toolbar>
