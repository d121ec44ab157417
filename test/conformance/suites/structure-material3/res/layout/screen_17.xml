<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="v2.0.1 Email a" app:layout_scrollFlags="scroll|exitUntilCollapsed"/>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingLeft="8dp" android:paddingTop="5dp" app:tabMode="scrollable"/>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingTop="18dp" android:paddingBottom="13dp" android:paddingRight="5dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingVertical="12dp" android:paddingStart="0dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingVertical="7dp" android:paddingStart="9dp" android:minHeight="51dp" app:cardUseCompatPadding="true" app:cardMaxElevation="10dp" app:contentPadding="5dp" app:contentPaddingLeft="2dp" app:strokeWidth="2dp" app:strokeColor="#f80" android:background="@drawable/padded">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="device, сохранить synchronize right available Cancel Type notification notification"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" app:cardUseCompatPadding="true" app:cardCornerRadius="10.5dp" app:contentPadding="11dp" app:shapeAppearanceOverlay="@style/OneCorner">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="AVATAR Cancel"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="111dp" android:layout_height="wrap_content" android:layout_marginStart="6dp" android:layout_marginEnd="19dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="12dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Wallet Wallet notification Benachrichtigungen and episode synchronize first-run Tomorrow right"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <LinearLayout android:id="@+id/sheet" android:layout_width="match_parent" android:layout_height="wrap_content" android:background="#ddd" android:orientation="vertical" app:layout_behavior="@string/bottom_sheet_behavior" app:behavior_fitToContents="false">
    <com.google.android.material.bottomsheet.BottomSheetDragHandleView android:layout_width="match_parent" android:layout_height="wrap_content"/>
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="сохранить difficult OK AVATAR first-run Why? first-run episode Save"/>
  </LinearLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:fabSize="mini" app:layout_anchor="@id/sheet" app:layout_anchorGravity="top|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
