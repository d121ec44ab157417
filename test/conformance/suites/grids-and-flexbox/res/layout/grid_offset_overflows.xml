<androidx.gridlayout.widget.GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:orientation="vertical" app:rowCount="2" app:columnOrderPreserved="false" android:layout_width="match_parent" android:layout_height="wrap_content">
  <FrameLayout android:layout_width="0dp" android:layout_height="20dp" app:layout_column="2" app:layout_columnWeight="3">
    <View android:layout_width="25dp" android:layout_height="66dp"/>
  </FrameLayout>
  <View/>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:visibility="invisible" app:layout_row="1" app:layout_gravity="center_vertical|end">
    <View android:layout_width="34dp" android:layout_height="42dp"/>
  </FrameLayout>
  <FrameLayout android:padding="13dp" android:paddingTop="1dp" app:layout_column="1" app:layout_gravity="top" app:layout_rowWeight="1.2">
    <View android:layout_width="81dp" android:layout_height="67.5dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginHorizontal="19dp" app:layout_gravity="center_vertical|end">
    <View android:layout_width="62dp" android:layout_height="23dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="118dp" android:layout_height="47dp" app:layout_column="0">
    <View android:layout_width="89dp" android:layout_height="65dp"/>
  </FrameLayout>
  <FrameLayout app:layout_row="1">
    <View android:layout_width="62dp" android:layout_height="43dp"/>
  </FrameLayout>
</androidx.gridlayout.widget.GridLayout>
