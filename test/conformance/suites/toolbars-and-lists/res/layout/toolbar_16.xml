<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="120dp" android:paddingEnd="5dp" android:minHeight="30dp" app:title="Inbox" app:subtitle="Three unread" app:contentInsetStart="0dp" app:menu="@menu/menu1">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="end" android:layout_marginStart="22dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_gravity="center_horizontal" android:layout_margin="6dp"/>
</androidx.appcompat.widget.Toolbar>
