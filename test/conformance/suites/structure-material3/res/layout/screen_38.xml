<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="216dp" app:layout_scrollFlags="scroll|enterAlways" app:maxLines="3" app:contentScrim="?attr/colorPrimary" style="?attr/collapsingToolbarLayoutLargeStyle">
      <View android:layout_width="match_parent" android:layout_height="138dp" android:background="#8844cc44" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="password Benachrichtigungen difficult" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_marginLeft="12dp" android:layout_marginEnd="5.5dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
      <androidx.cardview.widget.CardView android:layout_width="111dp" android:layout_height="wrap_content" android:layout_marginLeft="7dp" android:layout_marginRight="1dp" android:layout_marginTop="8dp" android:layout_marginBottom="9.5dp" app:cardCornerRadius="19dp" app:contentPadding="12dp" app:strokeWidth="2dp" app:strokeColor="#f80" app:shapeAppearanceOverlay="@style/Pill">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="left. AVATAR new first-run download episode to Wi-Fi Wallet a new your"/>
      </androidx.cardview.widget.CardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="5dp" app:cardUseCompatPadding="true" app:cardCornerRadius="17dp" app:contentPadding="2dp" app:shapeAppearanceOverlay="@style/OneCorner">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="(optional) to Done!"/>
      </androidx.cardview.widget.CardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" app:cardUseCompatPadding="true" app:strokeWidth="2dp" app:strokeColor="#f80" app:shapeAppearanceOverlay="@style/Pill">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="notification v2.0.1 100% difficult in left. Benachrichtigungen 100% Type settings"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/content" app:layout_anchorGravity="bottom|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
