<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="?android:attr/actionBarSize" app:titleMarginStart="20dp" app:menu="@menu/menu3">
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top"/>
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="bottom|end"/>
  <TextView android:layout_width="60dp" android:layout_height="wrap_content" android:text="Go"/>
</com.google.android.material.appbar.MaterialToolbar>
