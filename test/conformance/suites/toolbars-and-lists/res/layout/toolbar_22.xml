<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="top" app:title="Inbox" app:navigationIcon="@drawable/icon" app:contentInsetStartWithNavigation="0dp">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="top" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="bottom|end" android:layout_margin="6dp"/>
</androidx.appcompat.widget.Toolbar>
