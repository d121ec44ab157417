<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:paddingVertical="18dp" android:paddingStart="1dp" app:flexDirection="row" app:justifyContent="space_around" android:layout_width="304dp" android:layout_height="352dp">
  <Space android:minWidth="34dp" android:minHeight="43.5dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_order="2" app:layout_flexGrow="0.3" app:layout_flexShrink="0"/>
  <FrameLayout android:layout_width="44dp" android:layout_height="86dp" app:layout_flexShrink="0.4" app:layout_flexBasisPercent="30%" app:layout_minWidth="102dp" app:layout_maxHeight="44dp">
    <View android:layout_width="24dp" android:layout_height="28dp"/>
  </FrameLayout>
  <TextView android:text="Why?" android:textSize="10sp" android:paddingHorizontal="0dp" android:layout_width="40dp" android:layout_height="wrap_content" app:layout_flexShrink="0.4" app:layout_alignSelf="baseline" app:layout_minHeight="36dp"/>
  <TextView android:text="e-mail" android:textSize="22sp" android:layout_width="106dp" android:layout_height="52dp"/>
  <FrameLayout android:layout_width="117dp" android:layout_height="wrap_content" app:layout_alignSelf="stretch">
    <View android:layout_width="15dp" android:layout_height="53dp"/>
  </FrameLayout>
  <View android:layout_width="72dp" android:layout_height="37dp" app:layout_flexGrow="1.7" app:layout_flexShrink="0.4" app:layout_minHeight="49dp"/>
</com.google.android.flexbox.FlexboxLayout>
