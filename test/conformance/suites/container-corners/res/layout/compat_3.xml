<androidx.appcompat.widget.LinearLayoutCompat xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical" android:gravity="center_vertical" app:divider="@android:color/black" app:showDividers="middle">
  <androidx.appcompat.widget.LinearLayoutCompat android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_marginStart="-3dp" android:minWidth="120dp" android:orientation="vertical">
    <TextView android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="0dp" android:layoutDirection="ltr" android:text="Label" android:textSize="12sp" />
    <View android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="0dp" />
    <TextView android:id="@+id/v5" android:layout_width="0dp" android:layout_height="wrap_content" android:layout_marginBottom="4dp" android:text="Label" android:textSize="24sp" />
    <TextView android:id="@+id/v6" android:layout_width="0dp" android:layout_height="wrap_content" android:text="Hi" android:textSize="24sp" />
  </androidx.appcompat.widget.LinearLayoutCompat>
</androidx.appcompat.widget.LinearLayoutCompat>
