<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="132dp">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="200dp" app:layout_scrollFlags="scroll" app:title="every 12:45 with" app:maxLines="3" app:contentScrim="?attr/colorPrimary">
      <View android:layout_width="match_parent" android:layout_height="120dp" android:background="#884444cc" app:layout_collapseMode="parallax"/>
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="in Done!" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" app:layout_behavior="@string/appbar_scrolling_view_behavior" app:behavior_overlapTop="40dp">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:paddingHorizontal="7dp">
      <com.google.android.material.card.MaterialCardView android:layout_width="20dp" android:layout_height="wrap_content" android:paddingLeft="12dp" android:paddingTop="4dp" app:cardElevation="3dp" app:contentPadding="4dp" app:strokeWidth="2dp" app:strokeColor="#f80" android:background="@drawable/padded">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="synchronize to download"/>
      </com.google.android.material.card.MaterialCardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginLeft="14dp" android:layout_marginRight="14dp" android:layout_marginTop="6dp" android:layout_marginBottom="1dp" app:cardElevation="5dp" app:contentPadding="3dp" app:shapeAppearanceOverlay="@style/Pill">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Größe"/>
      </com.google.android.material.card.MaterialCardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginTop="11dp" android:layout_marginBottom="14dp" android:layout_marginRight="20dp" android:minHeight="86dp" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:contentPaddingLeft="0dp" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="settings Tomorrow AVATAR Save files Email"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/content" app:layout_anchorGravity="bottom|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
