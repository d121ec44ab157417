<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:title="Inbox" app:titleMarginTop="25dp">
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_gravity="center"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_margin="6dp" android:layout_marginStart="22dp"/>
</com.google.android.material.appbar.MaterialToolbar>
