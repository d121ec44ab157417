<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="40dp" app:navigationIcon="@drawable/icon" app:contentInsetEnd="20dp">
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_margin="6dp"/>
  <TextView android:layout_width="60dp" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="left"/>
</androidx.appcompat.widget.Toolbar>
