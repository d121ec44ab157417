<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:menu="@menu/menu1">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go"/>
</com.google.android.material.appbar.MaterialToolbar>
