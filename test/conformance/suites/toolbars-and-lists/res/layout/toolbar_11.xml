<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingEnd="5dp" app:logo="@drawable/large">
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_gravity="bottom|end"/>
  <TextView android:layout_width="match_parent" android:layout_height="20dp" android:text="Go" android:layout_gravity="end"/>
</com.google.android.material.appbar.MaterialToolbar>
