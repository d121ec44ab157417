<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="120dp" android:title="A title that is far too long for any of the phones to show whole" android:navigationIcon="@drawable/icon" android:logo="@drawable/icon" android:contentInsetStartWithNavigation="0dp">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="left"/>
</Toolbar>
