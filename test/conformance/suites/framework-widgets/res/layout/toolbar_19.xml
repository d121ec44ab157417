<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:title="A title that is far too long for any of the phones to show whole" android:subtitle="Three unread" android:navigationIcon="@drawable/icon" android:contentInsetStart="0dp">
  <TextView android:layout_width="match_parent" android:layout_height="20dp" android:text="Go" android:layout_gravity="center_horizontal" android:layout_margin="6dp" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="end" android:layout_margin="6dp"/>
</Toolbar>
