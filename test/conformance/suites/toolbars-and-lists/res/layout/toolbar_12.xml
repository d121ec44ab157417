<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:logo="@drawable/large" app:menu="@menu/menu7">
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_gravity="center_horizontal"/>
</com.google.android.material.appbar.MaterialToolbar>
