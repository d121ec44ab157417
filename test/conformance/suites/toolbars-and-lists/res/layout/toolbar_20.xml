<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:navigationIcon="@drawable/icon" app:contentInsetStart="0dp" app:contentInsetEnd="20dp" app:contentInsetStartWithNavigation="0dp" app:menu="@menu/menu6">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="left"/>
  <TextView android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="start" android:layout_margin="6dp"/>
  <TextView android:layout_width="60dp" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="center"/>
</androidx.appcompat.widget.Toolbar>
