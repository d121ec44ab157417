<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="row" app:alignContent="flex_end" android:layout_width="wrap_content" android:layout_height="match_parent">
  <View android:layout_width="48dp" android:layout_height="wrap_content" app:layout_flexShrink="2"/>
  <FrameLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginHorizontal="14dp">
    <View android:layout_width="78dp" android:layout_height="18.5dp"/>
  </FrameLayout>
  <TextView android:text="Benachrichtigungen" android:textSize="11sp" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_margin="11dp" android:layout_marginTop="17dp" app:layout_flexGrow="1"/>
  <FrameLayout android:layout_width="match_parent" android:layout_height="86dp" android:layout_marginLeft="8dp" android:layout_marginEnd="0dp" app:layout_order="-1" app:layout_alignSelf="flex_end">
    <View android:layout_width="82dp" android:layout_height="22dp"/>
  </FrameLayout>
  <FrameLayout android:paddingTop="2dp" android:paddingBottom="17dp" android:paddingRight="2dp" android:layout_width="wrap_content" android:layout_height="83dp" app:layout_order="3">
    <View android:layout_width="13dp" android:layout_height="66.5dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="73dp" app:layout_order="-1">
    <View android:layout_width="15dp" android:layout_height="64dp"/>
  </FrameLayout>
  <Space android:minWidth="96dp" android:minHeight="57dp" android:layout_width="15dp" android:layout_height="40dp" android:layout_margin="3dp" app:layout_flexGrow="0.3" app:layout_flexBasisPercent="29%" app:layout_minWidth="51dp" app:layout_minHeight="34dp"/>
  <View android:layout_width="wrap_content" android:layout_height="44dp" app:layout_alignSelf="auto" app:layout_wrapBefore="true" app:layout_maxHeight="37dp"/>
</com.google.android.flexbox.FlexboxLayout>
