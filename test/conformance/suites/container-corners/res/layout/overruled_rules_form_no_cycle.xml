<RelativeLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content">
  <View android:id="@+id/first" android:layout_width="40dp" android:layout_height="40dp" />
  <View android:id="@+id/second" android:layout_width="40dp" android:layout_height="40dp" android:layout_toEndOf="@id/first" android:layout_toLeftOf="@id/third" />
  <View android:id="@+id/third" android:layout_width="40dp" android:layout_height="40dp" android:layout_toEndOf="@id/second" />
</RelativeLayout>
