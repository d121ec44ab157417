<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="120dp" android:paddingLeft="7dp" android:minHeight="30dp" android:title="Inbox" android:navigationIcon="@drawable/icon" android:logo="@drawable/icon" android:contentInsetStartWithNavigation="0dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_margin="6dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top" android:layout_margin="6dp"/>
</Toolbar>
