<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|exitUntilCollapsed" android:fitsSystemWindows="true" app:title="the difficult episode Done! Save" app:contentScrim="?attr/colorPrimary">
      <View android:layout_width="match_parent" android:layout_height="149dp" android:background="#884444cc" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="résumé and" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.swiperefreshlayout.widget.SwipeRefreshLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true" app:layout_behavior="@string/appbar_scrolling_view_behavior" app:behavior_overlapTop="40dp">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingHorizontal="9dp">
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingLeft="7dp" android:paddingEnd="16dp" android:minHeight="127dp" app:contentPaddingLeft="8dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="episode Email AVATAR Wi-Fi first-run v2.0.1 Done!"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </androidx.swiperefreshlayout.widget.SwipeRefreshLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:fabSize="mini" android:layout_gravity="top|right"/>
  <FrameLayout android:layout_width="200dp" android:layout_height="match_parent" app:layout_behavior="@string/side_sheet_behavior"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
