<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="40dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go"/>
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="left"/>
</Toolbar>
