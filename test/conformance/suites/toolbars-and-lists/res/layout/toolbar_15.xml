<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingTop="9dp" app:title="Inbox" app:subtitle="Three unread" app:navigationIcon="@drawable/icon" app:menu="@menu/menu5">
  <TextView android:layout_width="60dp" android:layout_height="20dp" android:text="Go" android:layout_margin="6dp"/>
</androidx.appcompat.widget.Toolbar>
