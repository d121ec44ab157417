<androidx.appcompat.widget.LinearLayoutCompat xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingStart="7dp" android:layout_gravity="left" android:orientation="horizontal" app:divider="@android:color/black" app:showDividers="beginning|middle|end">
  <View android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="14dp" android:layout_marginStart="12dp" android:layout_weight="2" />
  <View android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="wrap_content" android:minWidth="79dp" />
  <View android:id="@+id/v4" android:layout_width="107dp" android:layout_height="0dp" android:paddingStart="2dp" android:minHeight="122dp" android:layout_gravity="fill" />
  <TextView android:id="@+id/v5" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="start" android:text="Hi" android:textSize="20sp" />
</androidx.appcompat.widget.LinearLayoutCompat>
