<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="120dp" android:gravity="top" app:title="Inbox" app:navigationIcon="@drawable/icon">
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="end"/>
  <TextView android:layout_width="match_parent" android:layout_height="match_parent" android:text="Go"/>
</androidx.appcompat.widget.Toolbar>
