<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingEnd="5dp" android:title="Inbox" android:navigationIcon="@drawable/icon">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="end" android:layout_margin="6dp"/>
</Toolbar>
