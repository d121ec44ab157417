<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" app:expanded="false">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="wrap_content" app:title="Größe" app:navigationIcon="@drawable/icon"/>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:tabGravity="center" app:tabInlineLabel="true" app:layout_scrollFlags="scroll|exitUntilCollapsed">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Wi-Fi e-mail"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="episode"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save right"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingLeft="8dp" android:paddingRight="12dp" android:paddingTop="11dp" android:paddingBottom="14dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingLeft="7dp" android:paddingRight="9dp" android:paddingTop="0dp" android:paddingBottom="9.5dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="89dp" android:layout_height="wrap_content" android:layout_marginVertical="16dp" android:layout_marginStart="6dp" android:padding="11dp" app:contentPaddingLeft="3dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="difficult 12:45 the in 3.5 OK Wi-Fi"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.bottomnavigation.BottomNavigationView android:layout_width="match_parent" android:layout_height="wrap_content" app:menu="@menu/five" app:labelVisibilityMode="labeled" android:layout_gravity="bottom" app:layout_insetEdge="bottom" app:layout_behavior="@string/hide_bottom_view_on_scroll_behavior"/>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" android:layout_gravity="bottom|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
