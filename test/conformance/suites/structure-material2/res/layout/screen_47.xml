<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="177dp" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed" android:fitsSystemWindows="true" app:title="Type difficult Benachrichtigungen right with 12:45 the and/or first-run">
      <View android:layout_width="match_parent" android:layout_height="104dp" android:background="#88cc4444" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="and/or"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:tabMode="scrollable" app:tabInlineLabel="true" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap"/>
  </com.google.android.material.appbar.AppBarLayout>
  <FrameLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingLeft="9dp" android:paddingRight="7dp" android:paddingTop="12dp" android:paddingBottom="14dp" android:fitsSystemWindows="true" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginHorizontal="19dp" android:minWidth="130dp" app:cardUseCompatPadding="true" app:cardCornerRadius="2dp" app:contentPaddingLeft="6dp" android:background="@drawable/padded">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="first-run"/>
      </com.google.android.material.card.MaterialCardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginStart="2.5dp" android:layout_marginEnd="20dp" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:cardElevation="0dp" app:contentPaddingLeft="4dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="with and available to difficult synchronize every"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </FrameLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:fabSize="mini" app:useCompatPadding="true" android:layout_gravity="center_vertical"/>
  <FrameLayout android:layout_width="200dp" android:layout_height="match_parent" app:layout_behavior="@string/side_sheet_behavior"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
