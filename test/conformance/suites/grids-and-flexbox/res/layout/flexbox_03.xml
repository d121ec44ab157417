<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:paddingStart="13dp" android:paddingEnd="9dp" app:flexDirection="column_reverse" app:alignItems="flex_start" app:alignContent="stretch" app:maxLine="2" android:layout_width="wrap_content" android:layout_height="wrap_content">
  <View android:layout_width="120dp" android:layout_height="112dp" app:layout_flexGrow="1" app:layout_minWidth="55dp" app:layout_maxWidth="52dp"/>
  <Space android:minWidth="80dp" android:minHeight="27dp" android:layout_width="match_parent" android:layout_height="36dp" app:layout_wrapBefore="true"/>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
    <View android:layout_width="65dp" android:layout_height="18dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginLeft="11dp" android:layout_marginEnd="8dp" app:layout_alignSelf="center">
    <View android:layout_width="80dp" android:layout_height="43dp"/>
  </FrameLayout>
  <FrameLayout android:padding="5dp" android:layout_width="58dp" android:layout_height="wrap_content" app:layout_flexGrow="0.3" app:layout_flexShrink="2" app:layout_minWidth="93dp">
    <View android:layout_width="66dp" android:layout_height="11dp"/>
  </FrameLayout>
  <View android:layout_width="43dp" android:layout_height="51dp" android:layout_margin="19dp" android:layout_marginTop="17.5dp" app:layout_flexGrow="1.7" app:layout_flexShrink="2" app:layout_maxHeight="54dp"/>
  <Space android:minWidth="77dp" android:minHeight="10dp" android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_flexGrow="0.3"/>
  <FrameLayout android:paddingLeft="3dp" android:paddingRight="5dp" android:paddingTop="18dp" android:paddingBottom="3dp" android:layout_width="51dp" android:layout_height="wrap_content">
    <View android:layout_width="22dp" android:layout_height="61dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
