<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="14dp">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="wrap_content" app:title="100% Größe"/>
  </com.google.android.material.appbar.AppBarLayout>
  <FrameLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingHorizontal="6dp" android:fitsSystemWindows="true" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
      <com.google.android.material.card.MaterialCardView android:layout_width="93dp" android:layout_height="wrap_content" android:layout_margin="12dp" android:paddingLeft="6dp" android:paddingRight="4dp" android:paddingTop="6dp" android:paddingBottom="1dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="10dp" app:cardMaxElevation="8dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="to"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </FrameLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/bar" app:layout_anchorGravity="bottom|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
