<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true">
    <androidx.appcompat.widget.Toolbar android:layout_width="match_parent" android:layout_height="wrap_content" app:title="and/or Wi-Fi" app:navigationIcon="@drawable/icon" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed">
      <View android:layout_width="59dp" android:layout_height="20dp" android:background="#8844cc44"/>
    </androidx.appcompat.widget.Toolbar>
  </com.google.android.material.appbar.AppBarLayout>
  <FrameLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior" app:behavior_overlapTop="40dp">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingTop="6dp" android:paddingBottom="4dp" android:paddingRight="11dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginTop="18dp" android:layout_marginBottom="14dp" android:layout_marginRight="10dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="13.5dp" app:cardElevation="8dp" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Done! download"/>
      </com.google.android.material.card.MaterialCardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginVertical="17dp" android:layout_marginStart="5.5dp" app:cardCornerRadius="23dp" app:cardElevation="1dp" app:contentPadding="8dp" app:contentPaddingLeft="2.5dp" app:shapeAppearanceOverlay="@style/OneCorner">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="episode left. 12:45 settings AVATAR and/or files Wallet your files a"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </FrameLayout>
  <com.google.android.material.bottomappbar.BottomAppBar android:id="@+id/bab" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="bottom" app:menu="@menu/three" app:navigationIcon="@drawable/icon"/>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" app:layout_anchor="@id/bab"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
