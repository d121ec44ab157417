<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="7dp" android:paddingTop="15dp">
    <com.google.android.material.appbar.CollapsingToolbarLayout android:layout_width="match_parent" android:layout_height="120dp" app:layout_scrollFlags="scroll|enterAlways|enterAlwaysCollapsed" app:titleEnabled="false" app:contentScrim="?attr/colorPrimary" style="?attr/collapsingToolbarLayoutLargeStyle">
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="MB download your" app:layout_collapseMode="pin"/>
    </com.google.android.material.appbar.CollapsingToolbarLayout>
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_scrollFlags="scroll|exitUntilCollapsed">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="account" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="notification" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Größe" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="synchronize" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="settings" android:icon="@drawable/icon"/>
    </com.google.android.material.tabs.TabLayout>
  </com.google.android.material.appbar.AppBarLayout>
  <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content">
    <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Wallet" android:icon="@drawable/icon"/>
  </com.google.android.material.tabs.TabLayout>
  <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" app:cardUseCompatPadding="true" app:cardPreventCornerOverlap="false" app:cardCornerRadius="12dp" android:foreground="?android:attr/selectableItemBackground">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="to Type Größe settings v2.0.1 Done! files the and/or MB"/>
  </com.google.android.material.card.MaterialCardView>
  <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="9dp" android:layout_marginTop="19dp" android:paddingLeft="15dp" android:paddingEnd="6dp" app:cardUseCompatPadding="true" app:cardElevation="5dp" app:contentPadding="1dp" app:strokeWidth="2dp" app:strokeColor="#f80">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="of of settings Wallet Größe available right Größe"/>
  </com.google.android.material.card.MaterialCardView>
</LinearLayout>
