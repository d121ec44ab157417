<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical" android:fitsSystemWindows="true">
  <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" app:cardPreventCornerOverlap="false" app:cardCornerRadius="22dp" app:cardElevation="8dp" app:cardMaxElevation="1dp" app:shapeAppearanceOverlay="@style/OneCorner">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="left. v2.0.1 (optional) Done! your right"/>
  </com.google.android.material.card.MaterialCardView>
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="136.5dp" app:layout_scrollFlags="scroll" app:contentScrim="?attr/colorPrimary">
      <View android:layout_width="match_parent" android:layout_height="122dp" android:background="#884444cc" android:fitsSystemWindows="true" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="your settings"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginLeft="18dp" android:layout_marginTop="2dp" app:cardUseCompatPadding="true" app:contentPadding="4dp" app:shapeAppearanceOverlay="@style/OneCorner">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save"/>
  </com.google.android.material.card.MaterialCardView>
</LinearLayout>
