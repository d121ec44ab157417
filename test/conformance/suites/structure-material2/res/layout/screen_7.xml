<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:fitsSystemWindows="true" app:expanded="false">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="209dp">
      <View android:layout_width="match_parent" android:layout_height="145.5dp" android:background="#88cc4444" app:layout_collapseMode="parallax"/>
      <androidx.appcompat.widget.Toolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="Größe" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <androidx.core.widget.NestedScrollView android:id="@+id/content" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_marginLeft="20dp" android:layout_marginEnd="13.5dp" android:padding="1dp" app:layout_behavior="@string/appbar_scrolling_view_behavior">
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical" android:padding="1dp">
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginStart="3dp" android:layout_marginEnd="18dp" app:cardPreventCornerOverlap="false" app:cardCornerRadius="15dp" app:cardElevation="1dp">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Größe account available Настройки the with files in résumé left. Benachrichtigungen Email"/>
      </androidx.cardview.widget.CardView>
      <com.google.android.material.card.MaterialCardView android:layout_width="128dp" android:layout_height="wrap_content" android:layout_margin="7.5dp" android:layout_marginTop="11dp" android:minHeight="75dp" app:cardUseCompatPadding="true" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Done! every MB Done!"/>
      </com.google.android.material.card.MaterialCardView>
      <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="11dp" android:layout_marginTop="15dp" app:cardElevation="1dp" app:contentPaddingLeft="3.5dp" app:strokeWidth="2dp" app:strokeColor="#f80">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Tomorrow 3.5 left. Email Tomorrow password 3.5 Benachrichtigungen OK"/>
      </androidx.cardview.widget.CardView>
    </LinearLayout>
  </androidx.core.widget.NestedScrollView>
  <LinearLayout android:id="@+id/sheet" android:layout_width="match_parent" android:layout_height="371dp" android:background="#ddd" android:orientation="vertical" app:layout_behavior="@string/bottom_sheet_behavior" app:behavior_peekHeight="auto" app:behavior_fitToContents="false">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Done! synchronize and résumé device,"/>
  </LinearLayout>
  <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:layout_margin="16dp" app:layout_anchor="@id/sheet" app:layout_anchorGravity="top|end"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
