<GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:columnCount="20" android:layout_width="287dp" android:layout_height="match_parent">
  <Space android:minWidth="13dp" android:minHeight="15dp" android:layout_gravity="center_vertical"/>
  <Space android:minWidth="25dp" android:minHeight="10dp" android:layout_rowSpan="2" android:layout_row="7"/>
  <Space android:minWidth="24dp" android:minHeight="24dp" android:layout_columnSpan="6" android:layout_row="16" android:layout_gravity="fill_horizontal"/>
  <Space android:minWidth="21dp" android:minHeight="25dp"/>
  <Space android:minWidth="28dp" android:minHeight="21dp"/>
  <Space android:minWidth="10dp" android:minHeight="17dp" android:layout_marginHorizontal="5dp" android:layout_row="3"/>
  <Space android:minWidth="23dp" android:minHeight="1dp"/>
  <Space android:minWidth="19dp" android:minHeight="1dp" android:layout_columnSpan="2" android:layout_gravity="end"/>
  <Space android:minWidth="13dp" android:minHeight="7dp" android:layout_rowSpan="1" android:layout_gravity="top|right"/>
  <Space android:minWidth="11dp" android:minHeight="14dp" android:visibility="gone"/>
  <Space android:minWidth="27dp" android:minHeight="5dp"/>
  <Space android:minWidth="28dp" android:minHeight="3dp" android:layout_columnSpan="12" android:layout_gravity="bottom|center_horizontal"/>
  <Space android:minWidth="1dp" android:minHeight="26.5dp" android:layout_marginStart="18dp" android:layout_marginEnd="12dp" android:layout_rowSpan="0"/>
  <Space android:minWidth="15dp" android:minHeight="9dp" android:layout_gravity="top"/>
  <Space android:minWidth="27dp" android:minHeight="14dp" android:layout_gravity="start"/>
  <Space android:minWidth="19dp" android:minHeight="9dp" android:layout_columnSpan="15" android:layout_rowSpan="2" android:layout_gravity="center_horizontal"/>
  <Space android:minWidth="18dp" android:minHeight="21.5dp" android:layout_columnSpan="15" android:layout_row="7"/>
  <Space android:minWidth="27dp" android:minHeight="6dp" android:layout_gravity="left"/>
  <Space android:minWidth="5dp" android:minHeight="21dp" android:layout_gravity="left"/>
  <Space android:minWidth="11dp" android:minHeight="12dp" android:layout_row="8" android:layout_gravity="start"/>
  <Space android:minWidth="27dp" android:minHeight="28dp" android:layout_gravity="center"/>
  <Space android:minWidth="23dp" android:minHeight="10dp" android:layout_gravity="right"/>
  <Space android:minWidth="12dp" android:minHeight="30dp" android:layout_gravity="top"/>
  <Space android:minWidth="7dp" android:minHeight="6dp" android:layout_rowSpan="4"/>
  <Space android:minWidth="6dp" android:minHeight="19dp" android:layout_columnSpan="10"/>
  <Space android:minWidth="10dp" android:minHeight="5dp" android:layout_columnSpan="3" android:layout_rowSpan="0"/>
  <Space android:minWidth="2dp" android:minHeight="29dp" android:layout_columnSpan="0" android:layout_row="11"/>
</GridLayout>
