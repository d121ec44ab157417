<androidx.drawerlayout.widget.DrawerLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <androidx.coordinatorlayout.widget.CoordinatorLayout android:layout_width="match_parent" android:layout_height="match_parent">
    <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="191dp">
      <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap" app:maxLines="3">
        <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="a 12:45" app:layout_collapseMode="pin"/>
      </com.google.android.material.appbar.CollapsingToolbarLayout>
      <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:tabMode="fixed" app:tabGravity="start">
        <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="(optional) with"/>
        <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="every"/>
        <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content"/>
      </com.google.android.material.tabs.TabLayout>
    </com.google.android.material.appbar.AppBarLayout>
    <FrameLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:padding="11dp" android:paddingTop="4dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
      <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
        <com.google.android.material.card.MaterialCardView android:layout_width="36dp" android:layout_height="wrap_content" android:layout_marginVertical="0dp" android:layout_marginStart="4dp" android:paddingStart="3dp" android:paddingEnd="12dp" app:cardCornerRadius="24dp" app:cardElevation="7dp" app:contentPadding="1dp" app:contentPaddingLeft="9dp" android:foreground="?android:attr/selectableItemBackground">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="office résumé to password résumé"/>
        </com.google.android.material.card.MaterialCardView>
        <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="5dp" app:cardCornerRadius="4dp" app:contentPadding="1dp" app:contentPaddingLeft="7dp" app:strokeWidth="2dp" app:strokeColor="#f80">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="account download"/>
        </androidx.cardview.widget.CardView>
        <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="8dp" app:cardUseCompatPadding="true" app:cardCornerRadius="5dp" app:shapeAppearanceOverlay="@style/Cut">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Wallet every Benachrichtigungen v2.0.1 Why? MB with Type"/>
        </androidx.cardview.widget.CardView>
      </LinearLayout>
    </FrameLayout>
    <com.google.android.material.bottomappbar.BottomAppBar android:id="@+id/bab" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="bottom" app:menu="@menu/three" app:navigationIcon="@drawable/icon"/>
    <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="8dp" app:layout_anchor="@id/bab"/>
  </androidx.coordinatorlayout.widget.CoordinatorLayout>
  <com.google.android.material.navigation.NavigationView android:layout_width="match_parent" android:layout_height="match_parent" android:layout_gravity="end" app:menu="@menu/drawer" app:headerLayout="@layout/header"/>
</androidx.drawerlayout.widget.DrawerLayout>
