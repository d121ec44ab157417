<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="?android:attr/actionBarSize" android:paddingLeft="7dp" app:subtitle="Three unread" app:navigationIcon="@drawable/icon" app:logo="@drawable/large">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="end"/>
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top" android:layout_margin="6dp"/>
</com.google.android.material.appbar.MaterialToolbar>
