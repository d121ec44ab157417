<androidx.drawerlayout.widget.DrawerLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <androidx.coordinatorlayout.widget.CoordinatorLayout android:layout_width="match_parent" android:layout_height="match_parent">
    <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="wrap_content" app:title="and every synchronize" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap">
        <View android:layout_width="86dp" android:layout_height="20dp" android:background="#8844cc44"/>
      </com.google.android.material.appbar.MaterialToolbar>
    </com.google.android.material.appbar.AppBarLayout>
    <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior">
      <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
        <com.google.android.material.card.MaterialCardView android:layout_width="111.5dp" android:layout_height="wrap_content" android:layout_marginVertical="-1dp" android:layout_marginStart="15dp" android:paddingLeft="6dp" android:paddingRight="3dp" android:paddingTop="9dp" android:paddingBottom="9dp" app:cardCornerRadius="5dp" app:cardElevation="3.5dp">
          <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="left. account Cancel settings"/>
        </com.google.android.material.card.MaterialCardView>
      </LinearLayout>
    </androidx.core.widget.NestedScrollView>
    <com.google.android.material.bottomappbar.BottomAppBar android:id="@+id/bab" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="bottom" app:menu="@menu/five" app:navigationIcon="@drawable/icon"/>
    <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" app:layout_anchor="@id/bab"/>
  </androidx.coordinatorlayout.widget.CoordinatorLayout>
  <com.google.android.material.navigation.NavigationView android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_gravity="start" android:fitsSystemWindows="true" app:menu="@menu/drawer" app:headerLayout="@layout/header"/>
</androidx.drawerlayout.widget.DrawerLayout>
