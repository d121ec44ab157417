<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="row" app:flexWrap="wrap" app:alignContent="space_around" app:maxLine="1" app:dividerDrawable="@android:color/black" app:showDivider="middle" android:layout_width="match_parent" android:layout_height="wrap_content">
  <FrameLayout android:layout_width="79dp" android:layout_height="wrap_content" android:layout_marginStart="2dp" android:layout_marginEnd="6dp" app:layout_flexShrink="2">
    <View android:layout_width="106dp" android:layout_height="56dp"/>
  </FrameLayout>
  <TextView android:text="Wallet Wallet" android:textSize="14sp" android:layout_width="wrap_content" android:layout_height="74dp" android:layout_marginLeft="4dp" android:layout_marginRight="4.5dp" android:layout_marginTop="10dp" android:layout_marginBottom="8dp"/>
  <Space android:minWidth="67dp" android:minHeight="13dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="1" app:layout_flexShrink="2" app:layout_minWidth="86dp"/>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginLeft="16dp" android:layout_marginEnd="18dp" app:layout_maxHeight="45dp">
    <View android:layout_width="15dp" android:layout_height="57dp"/>
  </FrameLayout>
  <TextView android:text="account Tomorrow left. (optional) and Why? synchronize" android:textSize="21sp" android:padding="8.5dp" android:layout_width="wrap_content" android:layout_height="76dp" app:layout_order="0" app:layout_flexGrow="1.7"/>
  <FrameLayout android:layout_width="17dp" android:layout_height="match_parent" app:layout_flexShrink="2" app:layout_wrapBefore="true">
    <View android:layout_width="64.5dp" android:layout_height="60dp"/>
  </FrameLayout>
  <View android:layout_width="51dp" android:layout_height="63dp" app:layout_flexGrow="1.7"/>
  <FrameLayout android:padding="10dp" android:layout_width="25dp" android:layout_height="81dp">
    <View android:layout_width="21dp" android:layout_height="47dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
