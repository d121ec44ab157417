<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="column" app:justifyContent="space_evenly" app:alignItems="baseline" app:alignContent="space_between" android:layout_width="wrap_content" android:layout_height="wrap_content">
  <FrameLayout android:layout_width="109dp" android:layout_height="28dp" android:visibility="gone" app:layout_alignSelf="flex_end" app:layout_minWidth="86dp" app:layout_minHeight="78dp">
    <View android:layout_width="109dp" android:layout_height="11dp"/>
  </FrameLayout>
  <TextView android:text="Save left." android:textSize="23sp" android:layout_width="wrap_content" android:layout_height="67dp" android:layout_margin="9dp" app:layout_flexGrow="1"/>
  <View android:layout_width="match_parent" android:layout_height="10dp" android:layout_marginTop="17.5dp" android:layout_marginBottom="16dp" android:layout_marginRight="0dp" app:layout_order="2" app:layout_flexShrink="0.4" app:layout_alignSelf="flex_start" app:layout_maxWidth="78dp"/>
</com.google.android.flexbox.FlexboxLayout>
