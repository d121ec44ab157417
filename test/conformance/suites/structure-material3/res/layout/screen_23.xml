<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="wrap_content" app:title="Wi-Fi the with" app:layout_scrollFlags="scroll|enterAlways">
      <View android:layout_width="57dp" android:layout_height="20dp" android:background="#884444cc"/>
    </com.google.android.material.appbar.MaterialToolbar>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.swiperefreshlayout.widget.SwipeRefreshLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_marginLeft="12dp" android:layout_marginTop="14dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" app:cardElevation="0dp" app:cardMaxElevation="1dp" app:contentPadding="3dp" android:foreground="?android:attr/selectableItemBackground">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="download Wi-Fi Done! device, every"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.swiperefreshlayout.widget.SwipeRefreshLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/bar" app:layout_anchorGravity="center" android:layout_gravity="bottom|center_horizontal"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
