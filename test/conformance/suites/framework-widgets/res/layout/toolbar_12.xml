<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="120dp" android:paddingLeft="7dp" android:minHeight="30dp" android:title="A title that is far too long for any of the phones to show whole" android:navigationIcon="@drawable/icon" android:contentInsetEnd="20dp" android:titleMarginStart="20dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="end"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="end"/>
</Toolbar>
