<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="your a Benachrichtigungen"/>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_margin="8dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="12dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="46dp" android:layout_height="wrap_content" app:cardCornerRadius="10dp" app:shapeAppearanceOverlay="@style/OneCorner">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Benachrichtigungen OK MB synchronize MB settings Cancel settings left. OK right"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginLeft="11dp" android:layout_marginTop="-1dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="21dp" app:cardElevation="5dp" app:cardMaxElevation="4dp" app:shapeAppearanceOverlay="@style/Cut" android:foreground="?android:attr/selectableItemBackground">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="résumé your Cancel every 3.5 and"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.bottomappbar.BottomAppBar android:id="@+id/bab" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="bottom" app:menu="@menu/five" app:navigationIcon="@drawable/icon" app:fabAlignmentMode="center"/>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" app:fabSize="mini" app:layout_anchor="@id/bab"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
