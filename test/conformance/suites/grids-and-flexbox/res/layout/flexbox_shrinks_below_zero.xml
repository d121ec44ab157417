<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="row_reverse" app:justifyContent="flex_end" app:alignItems="center" app:alignContent="center" app:dividerDrawableVertical="@drawable/divider" app:showDivider="middle" android:layout_width="match_parent" android:layout_height="wrap_content">
  <Space android:minWidth="71dp" android:minHeight="20.5dp" android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_flexShrink="2"/>
  <FrameLayout android:layout_width="44dp" android:layout_height="61dp" android:layout_marginVertical="3dp" android:layout_marginStart="2dp" app:layout_alignSelf="auto">
    <View android:layout_width="70dp" android:layout_height="64dp"/>
  </FrameLayout>
  <TextView android:text="with" android:textSize="13sp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
  <FrameLayout android:padding="5dp" android:layout_width="86dp" android:layout_height="wrap_content">
    <View android:layout_width="49dp" android:layout_height="45dp"/>
  </FrameLayout>
  <TextView android:text="available" android:textSize="10sp" android:paddingLeft="14dp" android:paddingTop="2dp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="9dp" android:layout_marginTop="19dp" app:layout_flexShrink="2" app:layout_flexBasisPercent="62%"/>
</com.google.android.flexbox.FlexboxLayout>
