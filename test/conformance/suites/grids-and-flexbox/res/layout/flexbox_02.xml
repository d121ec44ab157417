<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexWrap="wrap" app:justifyContent="space_around" app:alignItems="baseline" app:maxLine="2" android:layout_width="wrap_content" android:layout_height="match_parent">
  <FrameLayout android:layout_width="93dp" android:layout_height="wrap_content">
    <View android:layout_width="16dp" android:layout_height="20.5dp"/>
  </FrameLayout>
  <TextView android:text="difficult MB Tomorrow 100% left. in password available" android:textSize="25sp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_order="0"/>
  <TextView android:text="MB download AVATAR left." android:textSize="14sp" android:paddingLeft="8dp" android:paddingEnd="13dp" android:layout_width="52.5dp" android:layout_height="wrap_content" app:layout_flexShrink="0" app:layout_minHeight="68dp"/>
  <Space android:minWidth="41dp" android:minHeight="24dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="1.7" app:layout_minHeight="36dp"/>
  <TextView android:text="difficult 100% Why? Wi-Fi settings Tomorrow сохранить" android:textSize="11sp" android:layout_width="wrap_content" android:layout_height="45dp" android:layout_marginStart="5dp" android:layout_marginEnd="12dp" app:layout_flexBasisPercent="58%" app:layout_wrapBefore="true"/>
</com.google.android.flexbox.FlexboxLayout>
