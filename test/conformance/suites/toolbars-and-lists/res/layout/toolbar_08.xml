<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="120dp" android:paddingTop="9dp" android:paddingEnd="5dp" app:title="Inbox" app:navigationIcon="@drawable/icon" app:menu="@menu/menu2">
  <TextView android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="top" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="start" android:layout_margin="6dp" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Go" android:layout_margin="6dp"/>
</com.google.android.material.appbar.MaterialToolbar>
