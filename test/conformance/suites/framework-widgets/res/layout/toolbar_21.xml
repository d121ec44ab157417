<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingLeft="7dp" android:paddingEnd="5dp" android:gravity="bottom" android:title="Inbox" android:navigationIcon="@drawable/icon" android:titleMarginStart="20dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="end" android:layout_margin="6dp"/>
</Toolbar>
