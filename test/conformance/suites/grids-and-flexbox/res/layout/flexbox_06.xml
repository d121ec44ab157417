<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="row" app:flexWrap="wrap" android:layout_width="match_parent" android:layout_height="272dp">
  <Space android:minWidth="60dp" android:minHeight="34dp" android:layout_width="wrap_content" android:layout_height="47dp" app:layout_order="2"/>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
    <View android:layout_width="41dp" android:layout_height="23dp"/>
  </FrameLayout>
  <TextView android:text="Benachrichtigungen Save" android:textSize="22sp" android:padding="4dp" android:layout_width="53dp" android:layout_height="wrap_content"/>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
    <View android:layout_width="63dp" android:layout_height="16dp"/>
  </FrameLayout>
  <Space android:minWidth="76dp" android:minHeight="28dp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="10dp" android:layout_marginTop="12dp" app:layout_maxWidth="96dp" app:layout_minHeight="90.5dp"/>
  <FrameLayout android:layout_width="35dp" android:layout_height="81dp" app:layout_flexBasisPercent="39%" app:layout_maxWidth="51dp" app:layout_maxHeight="54dp">
    <View android:layout_width="22dp" android:layout_height="28dp"/>
  </FrameLayout>
  <TextView android:text="available Done! 12:45 résumé" android:textSize="21sp" android:layout_width="wrap_content" android:layout_height="89dp" app:layout_wrapBefore="true" app:layout_minWidth="87dp"/>
  <Space android:minWidth="13dp" android:minHeight="8dp" android:layout_width="36dp" android:layout_height="64dp" app:layout_flexGrow="0.3" app:layout_minWidth="87dp"/>
</com.google.android.flexbox.FlexboxLayout>
