<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="120dp" app:subtitle="Three unread" app:contentInsetStart="30dp">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go"/>
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="start"/>
</com.google.android.material.appbar.MaterialToolbar>
