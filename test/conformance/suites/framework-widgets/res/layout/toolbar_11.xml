<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="40dp" android:paddingLeft="7dp" android:title="Inbox" android:navigationIcon="@drawable/icon" android:titleMarginTop="25dp">
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_gravity="center_horizontal" android:layout_margin="6dp"/>
</Toolbar>
