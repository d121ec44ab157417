<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="wrap_content" android:layout_height="120dp" android:titleMarginStart="20dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_margin="6dp"/>
</Toolbar>
