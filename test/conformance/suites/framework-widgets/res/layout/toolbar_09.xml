<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:title="Inbox" android:navigationIcon="@drawable/icon" android:contentInsetStart="0dp" android:contentInsetEnd="20dp">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_margin="6dp"/>
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_gravity="start"/>
</Toolbar>
