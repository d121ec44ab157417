<GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:columnCount="5" android:rowOrderPreserved="false" android:useDefaultMargins="true" android:layout_width="match_parent" android:layout_height="match_parent">
  <Space android:minWidth="24dp" android:minHeight="13dp"/>
  <Space android:minWidth="2dp" android:minHeight="19dp" android:layout_columnSpan="5" android:layout_gravity="center"/>
  <Space android:minWidth="12dp" android:minHeight="18dp" android:layout_rowSpan="4" android:layout_gravity="right"/>
  <Space android:minWidth="28dp" android:minHeight="25dp" android:layout_rowSpan="0"/>
  <Space android:minWidth="1dp" android:minHeight="25dp"/>
  <Space android:minWidth="7dp" android:minHeight="27dp"/>
  <Space android:minWidth="10dp" android:minHeight="15dp" android:layout_marginTop="13dp" android:layout_marginBottom="7dp" android:layout_marginRight="0dp" android:layout_columnSpan="2" android:layout_columnWeight="1"/>
  <Space android:minWidth="11dp" android:minHeight="15dp" android:layout_columnSpan="3" android:layout_gravity="center"/>
  <Space android:minWidth="4dp" android:minHeight="7dp" android:layout_columnSpan="5"/>
  <Space android:minWidth="25dp" android:minHeight="24.5dp"/>
  <Space android:minWidth="29dp" android:minHeight="17dp" android:layout_rowSpan="3" android:layout_rowWeight="1"/>
  <Space android:minWidth="13dp" android:minHeight="8dp" android:layout_columnSpan="5"/>
  <Space android:minWidth="5dp" android:minHeight="26dp" android:visibility="gone" android:layout_columnSpan="4" android:layout_rowSpan="0" android:layout_row="15" android:layout_gravity="top|right"/>
  <Space android:minWidth="6dp" android:minHeight="6dp" android:layout_marginLeft="13dp" android:layout_marginEnd="15dp" android:layout_columnSpan="0" android:layout_gravity="bottom"/>
  <Space android:minWidth="2dp" android:minHeight="28dp" android:layout_columnSpan="2" android:layout_gravity="bottom|end"/>
  <Space android:minWidth="2dp" android:minHeight="8dp" android:layout_columnSpan="2" android:layout_rowSpan="3" android:layout_gravity="center_vertical" android:layout_rowWeight="2"/>
  <Space android:minWidth="15dp" android:minHeight="8dp"/>
  <Space android:minWidth="13dp" android:minHeight="15dp"/>
  <Space android:minWidth="14dp" android:minHeight="30dp" android:layout_rowSpan="1"/>
  <Space android:minWidth="8dp" android:minHeight="13dp" android:layout_columnSpan="0" android:layout_columnWeight="2"/>
  <Space android:minWidth="20dp" android:minHeight="12dp" android:layout_columnSpan="0"/>
  <Space android:minWidth="9.5dp" android:minHeight="2dp"/>
  <Space android:minWidth="4dp" android:minHeight="16dp"/>
  <Space android:minWidth="16dp" android:minHeight="9dp"/>
  <Space android:minWidth="25dp" android:minHeight="18dp" android:layout_columnSpan="4" android:layout_rowWeight="2"/>
  <Space android:minWidth="25dp" android:minHeight="25dp" android:layout_rowWeight="1"/>
  <Space android:minWidth="10dp" android:minHeight="10dp" android:layout_marginStart="11dp" android:layout_marginEnd="0dp" android:layout_rowWeight="1"/>
  <Space android:minWidth="13dp" android:minHeight="27dp" android:visibility="invisible" android:layout_row="10" android:layout_columnWeight="1"/>
  <Space android:minWidth="21dp" android:minHeight="23dp" android:visibility="gone" android:layout_columnSpan="4" android:layout_rowSpan="3" android:layout_gravity="center_horizontal"/>
  <Space android:minWidth="4dp" android:minHeight="8dp" android:visibility="gone" android:layout_gravity="end" android:layout_columnWeight="2"/>
  <Space android:minWidth="30dp" android:minHeight="18dp"/>
  <Space android:minWidth="19dp" android:minHeight="27dp"/>
  <Space android:minWidth="14dp" android:minHeight="14dp" android:layout_margin="17dp" android:layout_row="13"/>
  <Space android:minWidth="27dp" android:minHeight="19dp" android:layout_columnSpan="4" android:layout_gravity="start"/>
  <Space android:minWidth="22dp" android:minHeight="10dp" android:layout_columnSpan="0"/>
  <Space android:minWidth="14dp" android:minHeight="15dp" android:layout_columnSpan="1"/>
  <Space android:minWidth="2dp" android:minHeight="21dp"/>
  <Space android:minWidth="21dp" android:minHeight="26dp" android:visibility="gone"/>
  <Space android:minWidth="17dp" android:minHeight="14dp" android:layout_gravity="center_vertical|end"/>
  <Space android:minWidth="8dp" android:minHeight="29dp" android:layout_columnWeight="1"/>
  <Space android:minWidth="19dp" android:minHeight="30.5dp" android:layout_row="0" android:layout_gravity="start" android:layout_rowWeight="1"/>
  <Space android:minWidth="22dp" android:minHeight="5dp" android:layout_rowSpan="1"/>
  <Space android:minWidth="11dp" android:minHeight="7dp" android:layout_gravity="bottom"/>
  <Space android:minWidth="13dp" android:minHeight="5dp" android:visibility="invisible" android:layout_gravity="bottom|end"/>
  <Space android:minWidth="5dp" android:minHeight="22dp" android:layout_gravity="bottom|end"/>
  <Space android:minWidth="3dp" android:minHeight="6.5dp"/>
  <Space android:minWidth="9dp" android:minHeight="14dp" android:layout_columnSpan="3"/>
  <Space android:minWidth="10dp" android:minHeight="19dp" android:layout_columnSpan="1" android:layout_rowSpan="1"/>
  <Space android:minWidth="16dp" android:minHeight="11dp" android:layout_rowSpan="0"/>
  <Space android:minWidth="6dp" android:minHeight="30dp" android:layout_columnSpan="4" android:layout_row="6" android:layout_gravity="center_vertical|end"/>
  <Space android:minWidth="27dp" android:minHeight="1dp" android:layout_rowSpan="1"/>
  <Space android:minWidth="21dp" android:minHeight="30dp" android:layout_rowSpan="2" android:layout_gravity="bottom"/>
  <Space android:minWidth="29dp" android:minHeight="13.5dp" android:layout_rowWeight="1"/>
  <Space android:minWidth="18dp" android:minHeight="16dp"/>
  <Space android:minWidth="5dp" android:minHeight="29dp"/>
  <Space android:minWidth="7dp" android:minHeight="8dp" android:layout_marginStart="20dp" android:layout_marginEnd="5dp" android:layout_rowWeight="2"/>
  <Space android:minWidth="1dp" android:minHeight="19dp" android:layout_rowSpan="0"/>
  <Space android:minWidth="27dp" android:minHeight="9dp" android:layout_gravity="fill_horizontal"/>
  <Space android:minWidth="22dp" android:minHeight="16dp" android:layout_marginStart="17dp" android:layout_marginEnd="14dp" android:layout_columnSpan="0" android:layout_gravity="bottom|center_horizontal"/>
  <Space android:minWidth="6dp" android:minHeight="25dp" android:layout_rowWeight="2"/>
  <Space android:minWidth="17dp" android:minHeight="30dp"/>
</GridLayout>
