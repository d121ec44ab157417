<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="161dp" android:fitsSystemWindows="true" android:paddingLeft="1dp" android:paddingTop="3dp">
    <androidx.appcompat.widget.Toolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="office Tomorrow" app:layout_scrollFlags="scroll|exitUntilCollapsed"/>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Type Wi-Fi"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.swiperefreshlayout.widget.SwipeRefreshLayout android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
      <androidx.cardview.widget.CardView android:layout_width="105dp" android:layout_height="wrap_content" android:layout_margin="9dp" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:cardCornerRadius="22dp" app:cardElevation="6dp" app:cardMaxElevation="6dp" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="available a episode download in and/or MB сохранить synchronize left. Type"/>
      </androidx.cardview.widget.CardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="20dp" android:layout_marginTop="15dp" app:cardUseCompatPadding="true" app:cardElevation="5dp" app:cardMaxElevation="8dp" app:contentPaddingLeft="5dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Настройки e-mail Tomorrow 100% Tomorrow"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.swiperefreshlayout.widget.SwipeRefreshLayout>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
