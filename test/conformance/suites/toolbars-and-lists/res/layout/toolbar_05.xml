<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:title="A title that is far too long for any of the phones to show whole" app:subtitle="Three unread" app:navigationIcon="@drawable/icon">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_gravity="center_horizontal" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go" android:layout_gravity="top" android:layout_margin="6dp"/>
</androidx.appcompat.widget.Toolbar>
