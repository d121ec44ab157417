<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="wrap_content" app:navigationIcon="@drawable/icon" app:contentInsetStart="0dp">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="end"/>
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_gravity="bottom|end"/>
</com.google.android.material.appbar.MaterialToolbar>
