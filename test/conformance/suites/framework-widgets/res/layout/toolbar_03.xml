<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="?android:attr/actionBarSize" android:paddingLeft="7dp" android:navigationIcon="@drawable/icon" android:contentInsetStartWithNavigation="0dp">
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go"/>
  <TextView android:layout_width="match_parent" android:layout_height="20dp" android:text="Go" android:layout_gravity="left"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="bottom|end"/>
</Toolbar>
