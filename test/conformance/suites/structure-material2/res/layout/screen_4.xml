<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:minHeight="117dp" app:titleEnabled="false" app:title="and" app:contentScrim="?attr/colorPrimary">
      <View android:layout_width="match_parent" android:layout_height="137dp" android:background="#8844cc44" android:fitsSystemWindows="true" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="right first-run OK" app:navigationIcon="@drawable/icon"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginStart="4dp" android:layout_marginEnd="17dp" app:cardCornerRadius="14dp" app:contentPaddingLeft="2dp" app:shapeAppearanceOverlay="@style/Pill">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="available"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.bottomappbar.BottomAppBar android:id="@+id/bab" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="bottom" app:menu="@menu/three" app:navigationIcon="@drawable/icon" app:fabAlignmentMode="end"/>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" app:fabSize="mini" app:layout_anchor="@id/bab"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
