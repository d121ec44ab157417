<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical">
  <com.google.android.material.textfield.TextInputLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:hint="No editor" />
  <com.google.android.material.textfield.TextInputLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:startIconDrawable="@drawable/icon" />
  <com.google.android.material.textfield.TextInputLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:endIconMode="password_toggle" app:helperText="Help" />
  <com.google.android.material.textfield.TextInputLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:prefixText="+44" />
  <com.google.android.material.textfield.TextInputLayout android:layout_width="match_parent" android:layout_height="wrap_content" style="@style/Widget.Material3.TextInputLayout.OutlinedBox.ExposedDropdownMenu">
    <View android:layout_width="match_parent" android:layout_height="10dp" />
  </com.google.android.material.textfield.TextInputLayout>
  <View android:layout_width="@dimen/m3_comp_navigation_drawer_container_width" android:layout_height="@dimen/m3_comp_fab_primary_container_height" />
  <ImageView android:layout_width="wrap_content" android:layout_height="wrap_content" app:srcCompat="@drawable/abc_ic_ab_back_material" />
  <TextView android:layout_width="match_parent" android:layout_height="wrap_content" android:background="@drawable/abc_edit_text_material" android:text="Underlined" />
  <com.google.android.material.tabs.TabLayout android:layout_width="wrap_content" android:layout_height="wrap_content" app:tabSelectedTextAppearance="@style/TextAppearance.AppCompat.Display1">
    <com.google.android.material.tabs.TabItem android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Selected tab" />
    <com.google.android.material.tabs.TabItem android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Other" />
  </com.google.android.material.tabs.TabLayout>
</LinearLayout>
