<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:padding="11dp" app:flexDirection="row" app:flexWrap="wrap_reverse" app:justifyContent="space_around" app:alignItems="flex_start" app:alignContent="center" android:layout_width="wrap_content" android:layout_height="454dp">
  <FrameLayout android:layout_width="85dp" android:layout_height="85dp" android:visibility="gone" app:layout_order="2" app:layout_minHeight="40dp">
    <View android:layout_width="23dp" android:layout_height="22dp"/>
  </FrameLayout>
  <TextView android:text="in right e-mail" android:textSize="14sp" android:paddingHorizontal="11dp" android:layout_width="wrap_content" android:layout_height="27dp" app:layout_order="2" app:layout_flexGrow="1.7" app:layout_maxHeight="65dp"/>
  <View android:layout_width="57dp" android:layout_height="15dp" android:visibility="invisible" app:layout_alignSelf="auto"/>
</com.google.android.flexbox.FlexboxLayout>
