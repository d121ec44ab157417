<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="account" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed">
      <View android:layout_width="45dp" android:layout_height="20dp" android:background="#88cc4444"/>
    </com.google.android.material.appbar.MaterialToolbar>
  </com.google.android.material.appbar.AppBarLayout>
  <FrameLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior" app:behavior_overlapTop="40dp">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingTop="14dp" android:paddingBottom="4dp" android:paddingRight="7dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginHorizontal="8dp" app:cardPreventCornerOverlap="false" app:cardMaxElevation="5dp" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="office Save password Настройки device, episode v2.0.1 of Wallet your available and/or"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" app:cardUseCompatPadding="true" app:cardElevation="0dp" app:contentPadding="3dp" app:contentPaddingLeft="1dp" app:shapeAppearanceOverlay="@style/OneCorner" android:foreground="?android:attr/selectableItemBackground">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Cancel in Type 100% 3.5 and download v2.0.1"/>
      </com.google.android.material.card.MaterialCardView>
      <androidx.cardview.widget.CardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_margin="1dp" android:paddingHorizontal="13dp" app:cardCornerRadius="18dp" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="first-run Email"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </FrameLayout>
  <LinearLayout android:id="@+id/sheet" android:layout_width="match_parent" android:layout_height="240dp" android:background="#ddd" style="@style/Widget.Material3.BottomSheet" android:orientation="vertical" app:layout_behavior="@string/bottom_sheet_behavior" app:behavior_peekHeight="auto">
    <com.google.android.material.bottomsheet.BottomSheetDragHandleView android:layout_width="match_parent" android:layout_height="wrap_content"/>
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="to"/>
  </LinearLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:fabSize="mini" app:useCompatPadding="true" app:layout_anchor="@id/sheet" app:layout_anchorGravity="top|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
