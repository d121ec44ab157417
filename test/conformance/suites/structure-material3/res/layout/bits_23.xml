<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical" android:paddingHorizontal="13dp">
  <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="50dp" android:paddingVertical="0dp" android:paddingStart="9dp" app:tabMode="fixed">
    <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="left."/>
    <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="in"/>
    <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="to v2.0.1"/>
    <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="right"/>
  </com.google.android.material.tabs.TabLayout>
  <com.google.android.material.bottomnavigation.BottomNavigationView android:layout_width="match_parent" android:layout_height="wrap_content" app:menu="@menu/three"/>
</LinearLayout>
