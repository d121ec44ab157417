<GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:columnCount="14" android:rowOrderPreserved="false" android:layout_width="292dp" android:layout_height="247dp">
  <Space android:minWidth="29dp" android:minHeight="17dp" android:layout_columnWeight="0.3"/>
  <Space android:minWidth="13dp" android:minHeight="24dp" android:layout_columnWeight="0.3"/>
  <Space android:minWidth="9dp" android:minHeight="2dp" android:visibility="gone" android:layout_columnSpan="2" android:layout_gravity="top|right" android:layout_columnWeight="0.3"/>
  <Space android:minWidth="28dp" android:minHeight="26dp" android:layout_rowSpan="0" android:layout_rowWeight="0.3"/>
  <Space android:minWidth="26.5dp" android:minHeight="9dp" android:layout_gravity="center" android:layout_columnWeight="1"/>
  <Space android:minWidth="15dp" android:minHeight="10dp" android:layout_rowWeight="1"/>
  <Space android:minWidth="26dp" android:minHeight="11dp" android:layout_columnSpan="9" android:layout_rowSpan="1" android:layout_gravity="end" android:layout_rowWeight="0.3"/>
  <Space android:minWidth="14dp" android:minHeight="15dp" android:layout_columnWeight="0.3"/>
  <Space android:minWidth="25dp" android:minHeight="23dp" android:layout_columnSpan="12" android:layout_gravity="fill_vertical|start" android:layout_rowWeight="1"/>
  <Space android:minWidth="30dp" android:minHeight="5dp" android:layout_columnSpan="0" android:layout_rowWeight="1"/>
  <Space android:minWidth="27dp" android:minHeight="8.5dp" android:visibility="gone" android:layout_rowSpan="3" android:layout_rowWeight="0.3"/>
  <Space android:minWidth="29dp" android:minHeight="10dp" android:layout_rowWeight="2"/>
  <Space android:minWidth="20dp" android:minHeight="5dp" android:layout_columnSpan="11" android:layout_rowSpan="2" android:layout_rowWeight="1"/>
  <Space android:minWidth="7dp" android:minHeight="3dp" android:layout_rowWeight="2"/>
  <Space android:minWidth="15dp" android:minHeight="21dp" android:visibility="invisible" android:layout_gravity="end" android:layout_rowWeight="1"/>
  <Space android:minWidth="15dp" android:minHeight="24dp" android:layout_columnWeight="2"/>
  <Space android:minWidth="8dp" android:minHeight="7dp" android:layout_rowSpan="4" android:layout_rowWeight="0.3"/>
  <Space android:minWidth="9dp" android:minHeight="3dp" android:layout_row="7" android:layout_columnWeight="1"/>
  <Space android:minWidth="26dp" android:minHeight="10dp" android:layout_gravity="end" android:layout_rowWeight="2"/>
  <Space android:minWidth="10dp" android:minHeight="7dp" android:layout_margin="15dp" android:layout_marginTop="5dp" android:layout_columnSpan="3" android:layout_rowSpan="0" android:layout_gravity="center_vertical" android:layout_columnWeight="2"/>
  <Space android:minWidth="20dp" android:minHeight="20dp" android:layout_rowSpan="0" android:layout_columnWeight="1"/>
  <Space android:minWidth="10dp" android:minHeight="10dp" android:layout_gravity="fill_horizontal" android:layout_columnWeight="2"/>
  <Space android:minWidth="7dp" android:minHeight="30dp" android:layout_rowSpan="0" android:layout_gravity="bottom|center_horizontal" android:layout_rowWeight="2"/>
  <Space android:minWidth="6dp" android:minHeight="11dp" android:layout_row="2" android:layout_columnWeight="0.3"/>
  <Space android:minWidth="10dp" android:minHeight="21dp" android:layout_rowWeight="0.3"/>
  <Space android:minWidth="13dp" android:minHeight="16dp" android:layout_rowWeight="1"/>
</GridLayout>
