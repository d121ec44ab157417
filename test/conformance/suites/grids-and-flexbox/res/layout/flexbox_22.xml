<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="row_reverse" app:flexWrap="wrap_reverse" app:justifyContent="flex_end" app:alignContent="space_around" android:layout_width="match_parent" android:layout_height="wrap_content">
  <FrameLayout android:layout_width="101dp" android:layout_height="52dp" app:layout_flexShrink="0.4" app:layout_minHeight="75dp">
    <View android:layout_width="26dp" android:layout_height="17dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_order="2" app:layout_flexShrink="2" app:layout_maxWidth="93dp">
    <View android:layout_width="106dp" android:layout_height="39dp"/>
  </FrameLayout>
  <View android:layout_width="38dp" android:layout_height="59dp" app:layout_flexShrink="0"/>
</com.google.android.flexbox.FlexboxLayout>
