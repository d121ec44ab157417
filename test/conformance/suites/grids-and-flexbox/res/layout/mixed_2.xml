<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:paddingLeft="2dp" android:paddingTop="9dp" android:minHeight="34dp" android:orientation="vertical" android:gravity="center" android:layout_width="match_parent" android:layout_height="match_parent">
  <GridLayout android:useDefaultMargins="true" android:alignmentMode="alignBounds" android:layout_width="51dp" android:layout_height="wrap_content" android:layout_margin="11dp" android:layout_marginTop="16dp">
    <FrameLayout android:layout_column="0" android:layout_columnSpan="4" android:layout_gravity="top">
      <View android:layout_width="35dp" android:layout_height="43dp"/>
    </FrameLayout>
    <View android:layout_width="wrap_content" android:layout_height="24.5dp" android:visibility="gone"/>
    <TextView android:text="in Настройки" android:textSize="12sp" android:paddingLeft="8dp" android:paddingRight="14dp" android:paddingTop="11dp" android:paddingBottom="7dp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
    <TextView android:text="and/or" android:textSize="26sp" android:paddingTop="2dp" android:paddingBottom="3dp" android:paddingRight="11.5dp" android:layout_width="wrap_content" android:layout_height="14.5dp" android:layout_margin="3dp" android:layout_row="3"/>
    <Space android:minWidth="40dp" android:minHeight="46dp" android:layout_width="63dp" android:layout_height="24dp" android:layout_columnSpan="3"/>
    <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginHorizontal="11dp" android:layout_column="1">
      <View android:layout_width="87dp" android:layout_height="30dp"/>
    </FrameLayout>
    <Space android:minWidth="24.5dp" android:minHeight="30dp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
    <View android:layout_width="76dp" android:layout_height="72dp" android:layout_row="2" android:layout_columnSpan="2"/>
    <FrameLayout android:layout_width="41dp" android:layout_height="wrap_content" android:layout_column="0" android:layout_row="1" android:layout_columnSpan="4" android:layout_gravity="center_vertical|end">
      <View android:layout_width="72.5dp" android:layout_height="19dp"/>
    </FrameLayout>
  </GridLayout>
  <FrameLayout android:paddingLeft="16dp" android:paddingEnd="2dp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginTop="9dp" android:layout_marginBottom="15dp" android:layout_marginRight="17dp" android:visibility="gone">
    <View android:layout_width="26dp" android:layout_height="38dp"/>
  </FrameLayout>
  <GridLayout android:columnCount="3" android:columnOrderPreserved="false" android:layout_width="24dp" android:layout_height="68dp" android:layout_marginLeft="18dp" android:layout_marginRight="14dp" android:layout_marginTop="11dp" android:layout_marginBottom="13dp">
    <TextView android:text="MB episode" android:textSize="19sp" android:layout_width="wrap_content" android:layout_height="30dp" android:layout_margin="15dp" android:layout_marginTop="1dp" android:visibility="gone" android:layout_rowWeight="0.3"/>
    <TextView android:text="available new" android:textSize="25sp" android:layout_width="wrap_content" android:layout_height="25dp" android:layout_rowWeight="3"/>
    <FrameLayout android:layout_gravity="bottom|center_horizontal" android:layout_columnWeight="1.2">
      <View android:layout_width="12dp" android:layout_height="12dp"/>
    </FrameLayout>
    <FrameLayout android:layout_width="0dp" android:layout_height="47dp" android:layout_row="0" android:layout_columnWeight="1">
      <View android:layout_width="80dp" android:layout_height="40dp"/>
    </FrameLayout>
    <FrameLayout android:layout_rowWeight="0.3">
      <View android:layout_width="96dp" android:layout_height="52.5dp"/>
    </FrameLayout>
    <Space android:minWidth="86dp" android:minHeight="25dp" android:layout_width="wrap_content" android:layout_height="51dp" android:layout_row="2" android:layout_gravity="end" android:layout_columnWeight="0.5"/>
  </GridLayout>
  <GridLayout android:paddingStart="5.5dp" android:paddingEnd="7dp" android:orientation="vertical" android:rowCount="2" android:rowOrderPreserved="false" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="start">
    <View android:layout_marginLeft="4dp" android:layout_marginTop="20dp"/>
    <FrameLayout android:padding="0dp" android:paddingTop="5dp" android:layout_width="match_parent" android:layout_height="43dp" android:layout_gravity="center_horizontal">
      <View android:layout_width="30dp" android:layout_height="46dp"/>
    </FrameLayout>
    <TextView android:text="v2.0.1 Why? Type every Größe" android:textSize="13sp" android:paddingLeft="17dp" android:paddingRight="12dp" android:paddingTop="9dp" android:paddingBottom="11dp" android:visibility="invisible" android:layout_gravity="top|right"/>
    <TextView android:text="Email files" android:textSize="24sp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
    <View android:layout_width="69dp" android:layout_height="45dp"/>
    <TextView android:text="сохранить" android:textSize="21sp" android:layout_width="wrap_content" android:layout_height="77dp" android:layout_column="3" android:layout_rowSpan="2" android:layout_gravity="fill"/>
    <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="13dp" android:layout_row="0" android:layout_column="3">
      <View android:layout_width="13dp" android:layout_height="63dp"/>
    </FrameLayout>
    <FrameLayout android:layout_width="12dp" android:layout_height="82dp" android:layout_gravity="right">
      <View android:layout_width="49dp" android:layout_height="45.5dp"/>
    </FrameLayout>
    <View android:layout_width="21dp" android:layout_height="31dp" android:layout_marginTop="-6dp" android:layout_marginBottom="8dp" android:layout_marginRight="20dp" android:layout_column="1" android:layout_rowSpan="2"/>
  </GridLayout>
</LinearLayout>
