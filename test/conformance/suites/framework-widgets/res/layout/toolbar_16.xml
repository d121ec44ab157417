<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="?android:attr/actionBarSize" android:navigationIcon="@drawable/icon">
  <TextView android:layout_width="match_parent" android:layout_height="20dp" android:text="Go" android:layout_gravity="left"/>
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_gravity="bottom|end"/>
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_gravity="center"/>
</Toolbar>
