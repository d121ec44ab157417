<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="?android:attr/actionBarSize" android:paddingLeft="7dp" android:title="A title that is far too long for any of the phones to show whole" android:navigationIcon="@drawable/icon" android:logo="@drawable/large">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="left"/>
  <TextView android:layout_width="60dp" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="end"/>
</Toolbar>
