<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="top" app:contentInsetStartWithNavigation="0dp" app:titleMarginStart="20dp" app:menu="@menu/menu7">
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top" android:layout_margin="6dp"/>
</androidx.appcompat.widget.Toolbar>
