<GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:columnCount="7" android:layout_width="205.5dp" android:layout_height="wrap_content">
  <Space android:minWidth="4dp" android:minHeight="17dp" android:visibility="gone" android:layout_gravity="top|right"/>
  <Space android:minWidth="29dp" android:minHeight="23dp"/>
  <Space android:minWidth="30dp" android:minHeight="15dp" android:layout_gravity="bottom|center_horizontal"/>
  <Space android:minWidth="30dp" android:minHeight="22dp" android:layout_row="9" android:layout_gravity="top|right"/>
  <Space android:minWidth="13dp" android:minHeight="24dp" android:layout_gravity="center"/>
  <Space android:minWidth="2dp" android:minHeight="3dp"/>
  <Space android:minWidth="17dp" android:minHeight="28dp" android:layout_marginLeft="-7dp" android:layout_marginRight="4dp" android:layout_marginTop="1dp" android:layout_marginBottom="10dp" android:layout_columnSpan="2"/>
  <Space android:minWidth="10dp" android:minHeight="19dp" android:layout_gravity="end"/>
  <Space android:minWidth="3dp" android:minHeight="10dp" android:visibility="gone"/>
  <Space android:minWidth="25dp" android:minHeight="10dp" android:layout_columnSpan="7"/>
  <Space android:minWidth="18dp" android:minHeight="14.5dp" android:layout_marginStart="3dp" android:layout_marginEnd="14dp" android:layout_rowSpan="2"/>
  <Space android:minWidth="10dp" android:minHeight="2dp" android:visibility="invisible" android:layout_columnSpan="6" android:layout_rowSpan="0" android:layout_gravity="top|right"/>
  <Space android:minWidth="16dp" android:minHeight="19dp"/>
  <Space android:minWidth="7dp" android:minHeight="28dp" android:visibility="invisible" android:layout_columnSpan="1"/>
  <Space android:minWidth="3dp" android:minHeight="24dp" android:layout_marginHorizontal="16dp" android:layout_rowSpan="1"/>
  <Space android:minWidth="22dp" android:minHeight="5dp"/>
  <Space android:minWidth="25.5dp" android:minHeight="14dp" android:visibility="invisible" android:layout_gravity="center_horizontal"/>
  <Space android:minWidth="6dp" android:minHeight="15dp" android:layout_columnSpan="6"/>
  <Space android:minWidth="2dp" android:minHeight="14dp" android:layout_gravity="bottom|center_horizontal"/>
  <Space android:minWidth="16dp" android:minHeight="25dp" android:layout_row="0" android:layout_gravity="fill_horizontal"/>
  <Space android:minWidth="8dp" android:minHeight="27dp" android:layout_columnSpan="6" android:layout_gravity="center"/>
  <Space android:minWidth="29dp" android:minHeight="7dp" android:layout_gravity="bottom"/>
  <Space android:minWidth="22dp" android:minHeight="1dp" android:layout_gravity="top|right"/>
  <Space android:minWidth="8dp" android:minHeight="15dp" android:layout_columnSpan="3" android:layout_gravity="top|right"/>
  <Space android:minWidth="19dp" android:minHeight="8dp" android:layout_columnSpan="2"/>
  <Space android:minWidth="6dp" android:minHeight="12dp"/>
  <Space android:minWidth="1.5dp" android:minHeight="8dp" android:layout_columnSpan="2" android:layout_rowSpan="2"/>
  <Space android:minWidth="5dp" android:minHeight="3dp" android:layout_columnSpan="6"/>
  <Space android:minWidth="16dp" android:minHeight="30dp" android:layout_rowSpan="0" android:layout_gravity="right"/>
  <Space android:minWidth="8dp" android:minHeight="29dp" android:layout_columnSpan="5" android:layout_gravity="bottom"/>
  <Space android:minWidth="22dp" android:minHeight="23dp"/>
  <Space android:minWidth="30dp" android:minHeight="22dp" android:layout_rowSpan="1"/>
  <Space android:minWidth="18dp" android:minHeight="11dp" android:visibility="gone" android:layout_gravity="top"/>
  <Space android:minWidth="16.5dp" android:minHeight="22dp" android:layout_margin="5dp" android:layout_columnSpan="6" android:layout_gravity="bottom"/>
  <Space android:minWidth="28dp" android:minHeight="21dp" android:layout_rowSpan="2"/>
  <Space android:minWidth="28dp" android:minHeight="30dp" android:layout_gravity="center_vertical|end"/>
  <Space android:minWidth="28dp" android:minHeight="1dp" android:layout_gravity="bottom|center_horizontal"/>
  <Space android:minWidth="19dp" android:minHeight="12dp" android:layout_rowSpan="1" android:layout_gravity="center_vertical|end"/>
  <Space android:minWidth="22dp" android:minHeight="8dp" android:visibility="invisible" android:layout_columnSpan="6" android:layout_rowSpan="0"/>
  <Space android:minWidth="7dp" android:minHeight="7.5dp" android:layout_rowSpan="1" android:layout_gravity="end"/>
  <Space android:minWidth="21dp" android:minHeight="23dp"/>
  <Space android:minWidth="22dp" android:minHeight="1dp" android:layout_columnSpan="3" android:layout_rowSpan="3"/>
  <Space android:minWidth="20dp" android:minHeight="30dp" android:layout_rowSpan="3" android:layout_gravity="center_vertical|end"/>
</GridLayout>
