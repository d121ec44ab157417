<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="120dp" android:navigationIcon="@drawable/icon" android:contentInsetRight="11dp" android:contentInsetEndWithActions="100dp">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="center_horizontal"/>
</Toolbar>
