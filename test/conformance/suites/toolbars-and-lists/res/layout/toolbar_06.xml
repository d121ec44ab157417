<androidx.appcompat.widget.Toolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="?android:attr/actionBarSize" android:paddingLeft="7dp" app:title="A title that is far too long for any of the phones to show whole" app:logo="@drawable/large" app:contentInsetRight="11dp" app:menu="@menu/menu4">
  <TextView android:layout_width="60dp" android:layout_height="match_parent" android:text="Go" android:layout_gravity="center"/>
  <TextView android:layout_width="match_parent" android:layout_height="20dp" android:text="Go"/>
  <TextView android:layout_width="wrap_content" android:layout_height="match_parent" android:text="Go" android:layout_margin="6dp"/>
</androidx.appcompat.widget.Toolbar>
