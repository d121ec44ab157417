<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="18dp" android:layout_marginTop="10dp" app:contentPadding="4dp">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="every"/>
  </com.google.android.material.card.MaterialCardView>
  <androidx.cardview.widget.CardView android:layout_width="33dp" android:layout_height="wrap_content" android:layout_marginLeft="12dp" android:layout_marginTop="17dp" app:contentPadding="12dp" app:shapeAppearanceOverlay="@style/Cut">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="сохранить e-mail Настройки Benachrichtigungen"/>
  </androidx.cardview.widget.CardView>
  <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content"/>
  <androidx.cardview.widget.CardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="13dp" android:layout_marginRight="19dp" android:layout_marginTop="0dp" android:layout_marginBottom="16dp" android:paddingHorizontal="15dp" android:minHeight="24dp" app:cardUseCompatPadding="true" app:cardCornerRadius="16dp" app:strokeWidth="2dp" app:strokeColor="#f80" app:shapeAppearanceOverlay="@style/Pill" android:background="@drawable/padded">
    <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="password Done! new with сохранить Done! Type Cancel episode v2.0.1"/>
  </androidx.cardview.widget.CardView>
</LinearLayout>
