<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="178dp">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll" app:maxLines="3">
      <View android:layout_width="match_parent" android:layout_height="196dp" android:background="#88cc4444" android:fitsSystemWindows="true" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="Benachrichtigungen download Save" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior" app:behavior_overlapTop="40dp">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingLeft="0dp" android:paddingRight="16dp" android:paddingTop="18dp" android:paddingBottom="15dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="41dp" android:layout_height="wrap_content" android:layout_marginLeft="13dp" android:layout_marginTop="11dp" app:cardElevation="4dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="12:45 right Wallet 100% OK your"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="9dp" android:layout_marginTop="6dp" android:padding="8dp" android:paddingTop="18dp" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:cardMaxElevation="7dp" app:contentPadding="5dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="and Größe and v2.0.1 100% сохранить"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginLeft="20dp" android:layout_marginTop="11dp" app:cardElevation="2dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save device, Why? and résumé synchronize"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.bottomnavigation.BottomNavigationView android:layout_width="match_parent" android:layout_height="wrap_content" app:menu="@menu/three" app:labelVisibilityMode="labeled" android:layout_gravity="bottom" app:layout_insetEdge="bottom" app:layout_behavior="@string/hide_bottom_view_on_scroll_behavior"/>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" android:layout_gravity="bottom|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
