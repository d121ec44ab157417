<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="row" app:maxLine="3" app:dividerDrawableVertical="@drawable/divider" app:showDivider="beginning" android:layout_width="match_parent" android:layout_height="wrap_content">
  <FrameLayout android:layout_width="wrap_content" android:layout_height="116dp" app:layout_flexGrow="1.7" app:layout_flexShrink="2" app:layout_alignSelf="auto">
    <View android:layout_width="113dp" android:layout_height="16dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="65dp" android:layout_height="60dp" app:layout_flexBasisPercent="48%">
    <View android:layout_width="51.5dp" android:layout_height="65dp"/>
  </FrameLayout>
  <GridLayout android:padding="17dp" android:columnCount="2" android:useDefaultMargins="true" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="1.7" app:layout_flexBasisPercent="52%">
    <FrameLayout android:paddingLeft="15dp" android:paddingRight="1dp" android:paddingTop="5dp" android:paddingBottom="15dp" android:layout_width="68dp" android:layout_height="match_parent" android:layout_marginHorizontal="2dp" android:layout_row="3" android:layout_columnSpan="2">
      <View android:layout_width="29dp" android:layout_height="49dp"/>
    </FrameLayout>
    <Space android:minWidth="76dp" android:minHeight="21dp"/>
    <View android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="top|right"/>
    <TextView android:text="and/or" android:textSize="14sp" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="top"/>
    <View android:layout_width="47dp" android:layout_height="37dp" android:layout_marginLeft="12dp" android:layout_marginEnd="10dp" android:layout_column="0" android:layout_gravity="end"/>
    <Space android:minWidth="91dp" android:minHeight="33dp" android:layout_column="0" android:layout_columnSpan="2"/>
    <FrameLayout android:padding="15.5dp" android:layout_width="match_parent" android:layout_height="13dp" android:layout_column="0">
      <View android:layout_width="119dp" android:layout_height="58dp"/>
    </FrameLayout>
    <TextView android:text="Größe Email" android:textSize="23sp" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_column="0" android:layout_row="3" android:layout_columnSpan="2" android:layout_gravity="top"/>
  </GridLayout>
  <Space android:minWidth="45dp" android:minHeight="21.5dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="2"/>
</com.google.android.flexbox.FlexboxLayout>
