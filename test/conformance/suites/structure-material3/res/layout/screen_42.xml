<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="239dp" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap" android:fitsSystemWindows="true">
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="Wallet download difficult"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="first-run to"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="MB MB"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Größe"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="e-mail сохранить"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <FrameLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:fitsSystemWindows="true">
      <androidx.cardview.widget.CardView android:layout_width="129dp" android:layout_height="wrap_content" android:layout_marginTop="-8dp" android:layout_marginBottom="6dp" android:layout_marginRight="10dp" app:cardUseCompatPadding="true">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="right synchronize сохранить to Wi-Fi OK account episode AVATAR"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </FrameLayout>
  <com.google.android.material.bottomappbar.BottomAppBar android:id="@+id/bab" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="bottom" app:menu="@menu/five" app:navigationIcon="@drawable/icon" app:fabAlignmentMode="center"/>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" app:layout_anchor="@id/bab"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
