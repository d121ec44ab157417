<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:minHeight="30dp" android:title="Inbox">
  <TextView android:layout_width="match_parent" android:layout_height="20dp" android:text="Go" android:layout_gravity="center_horizontal" android:layout_margin="6dp" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="start" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_gravity="center_horizontal"/>
</Toolbar>
