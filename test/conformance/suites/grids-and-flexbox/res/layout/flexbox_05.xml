<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="column_reverse" app:flexWrap="wrap" app:justifyContent="space_between" android:layout_width="wrap_content" android:layout_height="wrap_content">
  <TextView android:text="of account notification" android:textSize="10sp" android:layout_width="93dp" android:layout_height="wrap_content" android:layout_marginLeft="-4dp" android:layout_marginTop="6dp" app:layout_flexGrow="0.3" app:layout_maxWidth="109dp" app:layout_maxHeight="74dp"/>
  <FrameLayout android:padding="8.5dp" android:layout_width="match_parent" android:layout_height="88dp" app:layout_maxHeight="33dp">
    <View android:layout_width="32dp" android:layout_height="35dp"/>
  </FrameLayout>
  <TextView android:text="password" android:textSize="22sp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:visibility="invisible" app:layout_flexBasisPercent="28%"/>
</com.google.android.flexbox.FlexboxLayout>
