<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" app:expanded="false">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|exitUntilCollapsed|snap">
      <View android:layout_width="match_parent" android:layout_height="126dp" android:background="#8844cc44" app:layout_collapseMode="parallax"/>
      <androidx.appcompat.widget.Toolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="Benachrichtigungen files MB" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:tabMode="scrollable" app:tabGravity="fill">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="your office"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Why? Tomorrow"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="MB account"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Wi-Fi account"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_marginLeft="-5dp" android:layout_marginRight="20dp" android:layout_marginTop="17dp" android:layout_marginBottom="2dp" android:paddingLeft="10dp" android:paddingEnd="14dp" android:fitsSystemWindows="true" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingLeft="1dp" android:paddingTop="15dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginTop="3dp" android:layout_marginBottom="3dp" android:layout_marginRight="20dp" android:paddingVertical="1dp" android:paddingStart="13dp" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:cardCornerRadius="2dp" app:cardMaxElevation="1dp" app:shapeAppearanceOverlay="@style/Cut">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Type device, settings account"/>
      </com.google.android.material.card.MaterialCardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" app:cardCornerRadius="7dp" app:cardElevation="7dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="AVATAR and/or with Настройки"/>
      </androidx.cardview.widget.CardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="104dp" android:layout_height="wrap_content" android:layout_marginLeft="2dp" android:layout_marginTop="8dp" android:padding="10dp" android:minHeight="90dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="8dp" app:cardElevation="0dp" app:contentPadding="9dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="available AVATAR (optional) résumé and/or available of settings Benachrichtigungen"/>
      </com.google.android.material.card.MaterialCardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/content" app:layout_anchorGravity="bottom|end" android:layout_gravity="bottom|center_horizontal"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
