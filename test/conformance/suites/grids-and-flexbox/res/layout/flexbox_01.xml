<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="249dp" android:layout_height="wrap_content">
  <FrameLayout android:layout_width="wrap_content" android:layout_height="match_parent" android:visibility="gone" app:layout_alignSelf="stretch" app:layout_wrapBefore="true">
    <View android:layout_width="27dp" android:layout_height="61dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="98dp" android:layout_height="27dp" app:layout_wrapBefore="true">
    <View android:layout_width="69dp" android:layout_height="40dp"/>
  </FrameLayout>
  <Space android:minWidth="16dp" android:minHeight="35dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="0.3" app:layout_minWidth="79dp"/>
  <FrameLayout android:layout_width="112dp" android:layout_height="69dp" app:layout_minWidth="90dp">
    <View android:layout_width="80dp" android:layout_height="29dp"/>
  </FrameLayout>
  <Space android:minWidth="37dp" android:minHeight="58dp" android:layout_width="120dp" android:layout_height="46dp" android:layout_margin="14dp" android:layout_marginTop="2dp" app:layout_order="3" app:layout_flexGrow="1.7"/>
  <FrameLayout android:paddingTop="3dp" android:paddingBottom="6dp" android:paddingRight="15dp" android:layout_width="match_parent" android:layout_height="58dp" app:layout_alignSelf="auto" app:layout_minHeight="30dp">
    <View android:layout_width="50dp" android:layout_height="43dp"/>
  </FrameLayout>
  <TextView android:text="office" android:textSize="20sp" android:paddingLeft="4dp" android:paddingTop="16dp" android:layout_width="wrap_content" android:layout_height="47dp" app:layout_order="1" app:layout_flexGrow="1.7" app:layout_flexShrink="0.4" app:layout_maxWidth="104.5dp"/>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="34dp" app:layout_order="1" app:layout_minWidth="98.5dp" app:layout_maxWidth="74dp">
    <View android:layout_width="65dp" android:layout_height="50dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
