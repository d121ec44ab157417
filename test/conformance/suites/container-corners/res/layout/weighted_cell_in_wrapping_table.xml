<TableLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="wrap_content" android:layout_height="wrap_content">
  <TableRow>
    <TextView android:text="A long first column" />
    <TextView android:text="Second" />
  </TableRow>
  <TableRow>
    <TextView android:layout_width="0dp" android:layout_weight="1" android:layout_gravity="end" android:text="Sum" />
    <TextView android:text="12" />
  </TableRow>
</TableLayout>
