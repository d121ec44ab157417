<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexWrap="wrap" app:alignItems="flex_start" app:alignContent="flex_start" android:layout_width="179dp" android:layout_height="match_parent">
  <TextView android:text="your with v2.0.1" android:textSize="25sp" android:layout_width="wrap_content" android:layout_height="42dp" app:layout_flexGrow="0.3"/>
  <TextView android:text="to a" android:textSize="18sp" android:layout_width="wrap_content" android:layout_height="84dp" app:layout_wrapBefore="true" app:layout_maxHeight="45dp"/>
  <Space android:minWidth="46dp" android:minHeight="44dp" android:layout_width="56dp" android:layout_height="wrap_content" android:layout_marginStart="10dp" android:layout_marginEnd="13dp" app:layout_flexGrow="1"/>
  <Space android:minWidth="57dp" android:minHeight="16dp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
  <TextView android:text="Email with OK" android:textSize="16sp" android:layout_width="wrap_content" android:layout_height="69dp" app:layout_flexShrink="0" app:layout_alignSelf="center"/>
  <Space android:minWidth="74dp" android:minHeight="14dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="2" app:layout_flexShrink="0.4" app:layout_alignSelf="auto" app:layout_maxWidth="82.5dp"/>
  <Space android:minWidth="81dp" android:minHeight="55dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="0.3" app:layout_flexShrink="0.4" app:layout_flexBasisPercent="28%" app:layout_alignSelf="auto" app:layout_maxWidth="59dp"/>
</com.google.android.flexbox.FlexboxLayout>
