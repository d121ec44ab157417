<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <LinearLayout android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical" android:paddingLeft="11dp" android:paddingTop="14dp">
    <com.google.android.material.card.MaterialCardView android:layout_width="50dp" android:layout_height="wrap_content" android:layout_marginTop="9dp" android:layout_marginBottom="3dp" android:layout_marginRight="14dp" android:minHeight="137dp" app:cardCornerRadius="4dp" app:contentPadding="11dp" app:strokeWidth="2dp" app:strokeColor="#f80">
      <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="available OK notification 12:45 device, office"/>
    </com.google.android.material.card.MaterialCardView>
    <com.google.android.material.bottomnavigation.BottomNavigationView android:layout_width="match_parent" android:layout_height="wrap_content" app:menu="@menu/five" app:labelVisibilityMode="selected"/>
    <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
      <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap" app:title="AVATAR settings v2.0.1 résumé Wi-Fi the Email" style="?attr/collapsingToolbarLayoutLargeStyle">
        <View android:layout_width="match_parent" android:layout_height="160dp" android:background="#884444cc" app:layout_collapseMode="parallax"/>
        <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="Done! Настройки" app:navigationIcon="@drawable/icon" app:layout_collapseMode="pin"/>
      </com.google.android.material.appbar.CollapsingToolbarLayout>
    </com.google.android.material.appbar.AppBarLayout>
  </LinearLayout>
</ScrollView>
