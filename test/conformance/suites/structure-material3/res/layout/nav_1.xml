<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.navigationrail.NavigationRailView android:layout_width="wrap_content" android:layout_height="match_parent" app:menu="@menu/five" app:headerLayout="@layout/rail_header" app:menuGravity="center"/>
  <View android:layout_width="79dp" android:layout_height="70dp" android:background="#884444cc"/>
</LinearLayout>
