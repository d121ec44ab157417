<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="120dp" app:title="Inbox" app:menu="@menu/menu2">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="center" android:layout_margin="6dp"/>
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go"/>
</com.google.android.material.appbar.MaterialToolbar>
