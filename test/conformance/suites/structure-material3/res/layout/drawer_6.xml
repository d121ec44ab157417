<androidx.drawerlayout.widget.DrawerLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <androidx.coordinatorlayout.widget.CoordinatorLayout android:layout_width="match_parent" android:layout_height="match_parent">
    <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
      <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="158dp" app:layout_scrollFlags="scroll|exitUntilCollapsed" android:minHeight="129dp" app:title="new" app:contentScrim="?attr/colorPrimary">
        <View android:layout_width="match_parent" android:layout_height="188dp" android:background="#88cc4444" app:layout_collapseMode="parallax"/>
        <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="and/or Benachrichtigungen and/or" app:navigationIcon="@drawable/icon" app:layout_collapseMode="pin"/>
      </com.google.android.material.appbar.CollapsingToolbarLayout>
    </com.google.android.material.appbar.AppBarLayout>
    <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_behavior="@string/appbar_scrolling_view_behavior" app:behavior_overlapTop="40dp">
      <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingTop="13dp" android:paddingBottom="8dp" android:paddingRight="4.5dp">
        <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginHorizontal="5dp" app:contentPaddingLeft="6dp" android:background="@drawable/padded" android:foreground="?android:attr/selectableItemBackground">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save the"/>
        </com.google.android.material.card.MaterialCardView>
      </LinearLayout>
    </androidx.core.widget.NestedScrollView>
    <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_gravity="fill"/>
    <FrameLayout android:layout_width="200dp" android:layout_height="match_parent" android:layout_gravity="start" app:layout_behavior="@string/side_sheet_behavior"/>
  </androidx.coordinatorlayout.widget.CoordinatorLayout>
  <com.google.android.material.navigation.NavigationView android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_gravity="start" app:menu="@menu/drawer" app:headerLayout="@layout/header"/>
</androidx.drawerlayout.widget.DrawerLayout>
