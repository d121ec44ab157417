<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:title="Inbox" android:navigationIcon="@drawable/icon" android:contentInsetStartWithNavigation="0dp" android:contentInsetEndWithActions="100dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go"/>
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top" android:layout_margin="6dp"/>
</Toolbar>
