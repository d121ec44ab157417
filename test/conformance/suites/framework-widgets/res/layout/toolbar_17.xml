<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:title="Inbox">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="bottom|end" android:layout_margin="6dp" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="bottom|end" android:layout_marginStart="22dp"/>
</Toolbar>
