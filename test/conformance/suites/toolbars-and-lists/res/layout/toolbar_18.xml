<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="40dp" android:minHeight="30dp" app:subtitle="Three unread" app:contentInsetEnd="20dp" app:contentInsetEndWithActions="100dp" app:titleMarginTop="25dp">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="start"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go"/>
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_marginStart="22dp"/>
</com.google.android.material.appbar.MaterialToolbar>
