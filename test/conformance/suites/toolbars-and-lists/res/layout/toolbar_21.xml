<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:navigationIcon="@drawable/icon" app:logo="@drawable/large" app:contentInsetStart="30dp" app:menu="@menu/menu1">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="start"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="end"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="bottom|end" android:layout_margin="6dp"/>
</com.google.android.material.appbar.MaterialToolbar>
