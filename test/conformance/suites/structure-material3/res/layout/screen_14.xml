<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingLeft="13dp" android:paddingTop="0dp">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="Настройки Save password"/>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:tabMode="scrollable" app:tabGravity="fill" app:layout_scrollFlags="scroll">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="account"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingHorizontal="11dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingLeft="15.5dp" android:paddingTop="11dp" app:cardUseCompatPadding="true" app:cardCornerRadius="19dp" app:contentPadding="11dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="MB every device, a 100% download Wi-Fi"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="46dp" android:layout_height="wrap_content" android:layout_marginHorizontal="12dp" app:cardCornerRadius="13dp" app:contentPadding="2dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="100%"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_gravity="fill"/>
  <FrameLayout android:layout_width="200dp" android:layout_height="match_parent" app:layout_behavior="@string/side_sheet_behavior"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
