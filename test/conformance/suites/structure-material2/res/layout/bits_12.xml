<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical" android:fitsSystemWindows="true">
  <androidx.cardview.widget.CardView android:layout_width="match_parent" android:layout_height="wrap_content" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:contentPaddingLeft="6dp" app:strokeWidth="2dp" app:strokeColor="#f80" app:shapeAppearanceOverlay="@style/OneCorner">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="synchronize to Wi-Fi first-run download in to 100% Why?"/>
  </androidx.cardview.widget.CardView>
  <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="0dp" android:layout_marginEnd="2.5dp" app:contentPadding="0dp" app:contentPaddingLeft="3dp" app:strokeWidth="2dp" app:strokeColor="#f80" app:shapeAppearanceOverlay="@style/Pill">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="in"/>
  </com.google.android.material.card.MaterialCardView>
  <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="15dp" app:tabMode="auto">
    <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Wallet"/>
  </com.google.android.material.tabs.TabLayout>
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="218dp">
    <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="notification a" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed"/>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:tabMode="fixed" app:tabInlineLabel="true" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="download" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="with" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="100% in" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Why?" android:icon="@drawable/icon"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
</LinearLayout>
