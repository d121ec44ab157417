<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:alignItems="flex_end" app:alignContent="center" android:layout_width="wrap_content" android:layout_height="152dp">
  <GridLayout android:padding="7dp" android:columnCount="4" android:alignmentMode="alignBounds" android:rowOrderPreserved="false" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="20dp" app:layout_alignSelf="flex_end" app:layout_maxHeight="76dp">
    <TextView android:text="Cancel" android:textSize="15sp" android:layout_width="wrap_content" android:layout_height="80dp" android:layout_column="2" android:layout_row="1" android:layout_columnWeight="3"/>
    <Space android:minWidth="16dp" android:minHeight="33dp" android:layout_width="34dp" android:layout_height="wrap_content" android:layout_column="0" android:layout_row="0" android:layout_columnWeight="2"/>
    <View android:layout_width="0dp" android:layout_height="101dp" android:layout_marginLeft="14dp" android:layout_marginTop="18dp" android:layout_column="0" android:layout_row="1" android:layout_columnWeight="3"/>
    <View android:layout_width="0dp" android:layout_height="match_parent" android:layout_column="3" android:layout_row="3" android:layout_gravity="start" android:layout_columnWeight="1"/>
    <FrameLayout android:layout_width="wrap_content" android:layout_height="51.5dp" android:layout_column="0" android:layout_row="2" android:layout_columnWeight="1">
      <View android:layout_width="53dp" android:layout_height="25dp"/>
    </FrameLayout>
    <FrameLayout android:layout_width="46dp" android:layout_height="wrap_content" android:layout_column="1" android:layout_row="0" android:layout_rowSpan="2" android:layout_gravity="fill_horizontal" android:layout_columnWeight="0.5">
      <View android:layout_width="76dp" android:layout_height="53dp"/>
    </FrameLayout>
    <TextView android:text="and/or AVATAR" android:textSize="15sp" android:paddingLeft="1dp" android:paddingRight="15dp" android:paddingTop="8dp" android:paddingBottom="16dp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_column="0" android:layout_row="3" android:layout_columnSpan="4" android:layout_gravity="center_vertical|end" android:layout_columnWeight="0.3"/>
    <View android:layout_width="wrap_content" android:layout_height="0dp" android:visibility="gone" android:layout_column="1" android:layout_row="0" android:layout_gravity="start" android:layout_rowWeight="2"/>
  </GridLayout>
  <GridLayout android:padding="6dp" android:columnCount="2" android:layout_width="wrap_content" android:layout_height="46dp" android:layout_margin="9dp" app:layout_flexBasisPercent="47%" app:layout_maxWidth="21dp" app:layout_maxHeight="30dp">
    <TextView android:text="right every MB" android:textSize="21sp" android:layout_width="wrap_content" android:layout_height="17dp" android:layout_row="1" android:layout_columnSpan="2" android:layout_gravity="left"/>
    <TextView android:text="new first-run and/or Email of 100% with" android:textSize="21sp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="center_vertical"/>
    <FrameLayout android:paddingLeft="7dp" android:paddingRight="11dp" android:paddingTop="11dp" android:paddingBottom="8dp" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_marginVertical="13dp" android:layout_marginStart="2dp" android:layout_row="3" android:layout_rowSpan="2">
      <View android:layout_width="74dp" android:layout_height="70.5dp"/>
    </FrameLayout>
  </GridLayout>
  <Space android:minWidth="27dp" android:minHeight="53dp" android:layout_width="wrap_content" android:layout_height="79dp" app:layout_order="3"/>
  <Space android:minWidth="41dp" android:minHeight="52dp" android:layout_width="57dp" android:layout_height="84dp"/>
  <androidx.gridlayout.widget.GridLayout android:minWidth="199dp" app:columnCount="3" app:columnOrderPreserved="false" android:layout_width="wrap_content" android:layout_height="78dp" app:layout_wrapBefore="true">
    <FrameLayout android:layout_width="83dp" android:layout_height="wrap_content" android:layout_marginVertical="4dp" android:layout_marginStart="-3dp">
      <View android:layout_width="80dp" android:layout_height="27dp"/>
    </FrameLayout>
    <FrameLayout android:padding="3dp" android:paddingTop="13dp" app:layout_columnSpan="2" app:layout_gravity="center_vertical">
      <View android:layout_width="118dp" android:layout_height="49dp"/>
    </FrameLayout>
    <View android:layout_width="54.5dp" android:layout_height="51dp" android:layout_marginVertical="14dp" android:layout_marginStart="7dp" android:visibility="gone" app:layout_columnSpan="3"/>
    <TextView android:text="Benachrichtigungen to synchronize" android:textSize="18sp" android:layout_width="wrap_content" android:layout_height="49dp" android:visibility="gone" app:layout_rowSpan="2"/>
    <Space android:minWidth="20dp" android:minHeight="56dp" android:layout_width="wrap_content" android:layout_height="match_parent" app:layout_rowSpan="2"/>
    <FrameLayout android:padding="14dp" app:layout_columnSpan="2">
      <View android:layout_width="101dp" android:layout_height="62dp"/>
    </FrameLayout>
    <TextView android:text="difficult files résumé in your" android:textSize="12sp" android:layout_width="89dp" android:layout_height="127.5dp"/>
  </androidx.gridlayout.widget.GridLayout>
  <TextView android:text="in 100%" android:textSize="10sp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexShrink="0.4" app:layout_minWidth="44dp" app:layout_minHeight="80dp"/>
  <TextView android:text="download Wi-Fi" android:textSize="14sp" android:layout_width="73dp" android:layout_height="75dp" app:layout_flexGrow="1" app:layout_flexShrink="2" app:layout_wrapBefore="true"/>
  <GridLayout android:paddingVertical="9.5dp" android:paddingStart="18dp" android:columnCount="2" android:rowOrderPreserved="false" android:layout_width="wrap_content" android:layout_height="26dp" android:layout_marginLeft="16dp" android:layout_marginEnd="-6dp" app:layout_maxHeight="52dp">
    <Space android:minWidth="51dp" android:minHeight="42dp" android:layout_column="0" android:layout_row="0" android:layout_columnSpan="2"/>
    <TextView android:text="100%" android:textSize="21sp" android:visibility="gone" android:layout_column="0" android:layout_row="3"/>
    <FrameLayout android:padding="12dp" android:layout_width="22dp" android:layout_height="wrap_content" android:visibility="invisible" android:layout_column="0" android:layout_row="1">
      <View android:layout_width="87dp" android:layout_height="44dp"/>
    </FrameLayout>
    <TextView android:text="synchronize v2.0.1 account" android:textSize="13sp" android:paddingStart="6dp" android:paddingEnd="0.5dp" android:layout_marginTop="4dp" android:layout_marginBottom="5dp" android:layout_marginRight="9.5dp" android:layout_column="1" android:layout_row="3"/>
    <TextView android:text="3.5" android:textSize="25sp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_column="0" android:layout_row="0" android:layout_gravity="center_vertical|end"/>
  </GridLayout>
</com.google.android.flexbox.FlexboxLayout>
