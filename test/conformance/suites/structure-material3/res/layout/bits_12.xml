<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <LinearLayout android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical" android:paddingVertical="11dp" android:paddingStart="12dp">
    <com.google.android.material.tabs.TabLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingHorizontal="12dp" app:tabMode="auto">
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Настройки" android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="device," android:icon="@drawable/icon"/>
      <com.google.android.material.tabs.TabItem android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="password the" android:icon="@drawable/icon"/>
    </com.google.android.material.tabs.TabLayout>
    <com.google.android.material.appbar.AppBarLayout android:id="@+id/bar" android:layout_width="match_parent" android:layout_height="wrap_content">
      <com.google.android.material.appbar.MaterialToolbar android:layout_width="match_parent" android:layout_height="?attr/actionBarSize" app:title="to with" app:navigationIcon="@drawable/icon" app:layout_scrollFlags="scroll"/>
    </com.google.android.material.appbar.AppBarLayout>
    <androidx.cardview.widget.CardView android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginStart="16dp" android:layout_marginEnd="5dp" android:minHeight="145dp" app:cardUseCompatPadding="true" app:cardCornerRadius="17dp" app:cardElevation="1.5dp">
      <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="first-run account (optional) Save Save Benachrichtigungen office Tomorrow Настройки v2.0.1 difficult résumé"/>
    </androidx.cardview.widget.CardView>
    <com.google.android.material.card.MaterialCardView android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="5dp" android:minWidth="123dp" app:cardUseCompatPadding="true" app:cardElevation="3dp" app:contentPadding="0dp" app:strokeWidth="2dp" app:strokeColor="#f80">
      <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="episode сохранить download"/>
    </com.google.android.material.card.MaterialCardView>
  </LinearLayout>
</ScrollView>
