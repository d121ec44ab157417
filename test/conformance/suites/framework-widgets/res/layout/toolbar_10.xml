<Toolbar xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="120dp" android:paddingEnd="5dp" android:title="A title that is far too long for any of the phones to show whole" android:logo="@drawable/large" android:contentInsetStart="30dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="center_horizontal"/>
</Toolbar>
