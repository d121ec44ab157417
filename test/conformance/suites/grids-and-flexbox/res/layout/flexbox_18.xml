<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="column_reverse" app:flexWrap="wrap_reverse" app:justifyContent="flex_end" app:alignItems="stretch" app:alignContent="center" android:layout_width="203dp" android:layout_height="253dp">
  <Space android:minWidth="82dp" android:minHeight="22dp" android:layout_width="38dp" android:layout_height="wrap_content"/>
  <TextView android:text="Größe" android:textSize="13sp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexShrink="0.4"/>
  <Space android:minWidth="54dp" android:minHeight="16dp" android:layout_width="51dp" android:layout_height="wrap_content" app:layout_flexGrow="2"/>
  <FrameLayout android:layout_width="129dp" android:layout_height="wrap_content">
    <View android:layout_width="82dp" android:layout_height="18dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
