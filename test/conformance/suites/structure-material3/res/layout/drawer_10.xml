<androidx.drawerlayout.widget.DrawerLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <androidx.coordinatorlayout.widget.CoordinatorLayout android:layout_width="match_parent" android:layout_height="match_parent">
    <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" app:expanded="false">
      <com.google.android.material.search.SearchBar android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="right Save Type"/>
    </com.google.android.material.appbar.AppBarLayout>
    <androidx.swiperefreshlayout.widget.SwipeRefreshLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior">
      <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingLeft="13.5dp" android:paddingEnd="17dp">
        <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="3dp" app:cardUseCompatPadding="true" app:cardCornerRadius="12dp" app:contentPadding="6dp" android:foreground="?android:attr/selectableItemBackground">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="of office"/>
        </com.google.android.material.card.MaterialCardView>
        <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginHorizontal="8dp" android:padding="0dp" android:paddingTop="4dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="3dp" app:contentPadding="0dp" app:contentPaddingLeft="0dp">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="your available download"/>
        </com.google.android.material.card.MaterialCardView>
      </LinearLayout>
    </androidx.swiperefreshlayout.widget.SwipeRefreshLayout>
    <LinearLayout android:id="@+id/sheet" android:layout_width="match_parent" android:layout_height="wrap_content" android:background="#ddd" android:layout_margin="9dp" android:padding="8dp" android:paddingTop="9dp" style="@style/Widget.Material3.BottomSheet" android:orientation="vertical" app:layout_behavior="@string/bottom_sheet_behavior" app:behavior_peekHeight="auto">
      <com.google.android.material.bottomsheet.BottomSheetDragHandleView android:layout_width="match_parent" android:layout_height="wrap_content"/>
      <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="3.5 first-run to in"/>
    </LinearLayout>
    <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/sheet" app:layout_anchorGravity="top|end"/>
  </androidx.coordinatorlayout.widget.CoordinatorLayout>
  <com.google.android.material.navigation.NavigationView android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_gravity="start" android:fitsSystemWindows="true" app:menu="@menu/drawer" app:headerLayout="@layout/header"/>
</androidx.drawerlayout.widget.DrawerLayout>
