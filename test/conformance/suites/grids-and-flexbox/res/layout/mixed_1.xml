<GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:columnCount="2" android:layout_width="153dp" android:layout_height="413dp">
  <TextView android:text="every synchronize Benachrichtigungen password a every AVATAR" android:textSize="13sp" android:layout_width="0dp" android:layout_height="15dp" android:layout_gravity="center_vertical|end" android:layout_columnWeight="0.5"/>
  <TextView android:text="notification" android:textSize="25sp" android:layout_width="84dp" android:layout_height="0dp" android:layout_columnSpan="2" android:layout_gravity="bottom" android:layout_rowWeight="1.5"/>
  <GridLayout android:minWidth="82dp" android:columnCount="3" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_rowWeight="3">
    <FrameLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_columnSpan="2" android:layout_columnWeight="2">
      <View android:layout_width="76dp" android:layout_height="50dp"/>
    </FrameLayout>
    <FrameLayout android:paddingVertical="5dp" android:paddingStart="2dp" android:layout_width="wrap_content" android:layout_height="60dp" android:layout_gravity="fill_horizontal" android:layout_columnWeight="2">
      <View android:layout_width="73dp" android:layout_height="42dp"/>
    </FrameLayout>
    <View android:layout_columnSpan="3" android:layout_rowSpan="2" android:layout_columnWeight="0.3"/>
    <Space android:minWidth="26dp" android:minHeight="18dp" android:layout_width="0dp" android:layout_height="25dp" android:layout_marginHorizontal="18dp" android:layout_columnSpan="3" android:layout_gravity="center_horizontal" android:layout_columnWeight="1"/>
    <Space android:minWidth="46dp" android:minHeight="45dp" android:layout_marginTop="4dp" android:layout_marginBottom="6dp" android:layout_marginRight="5dp" android:layout_rowWeight="2"/>
  </GridLayout>
  <GridLayout android:minHeight="144dp" android:columnCount="3" android:layout_width="wrap_content" android:layout_height="60dp" android:layout_gravity="center" android:layout_columnWeight="0.3">
    <View android:layout_width="46dp" android:layout_height="51dp" android:layout_columnSpan="2" android:layout_gravity="right"/>
    <FrameLayout android:layout_width="38dp" android:layout_height="55dp">
      <View android:layout_width="96dp" android:layout_height="29dp"/>
    </FrameLayout>
    <FrameLayout android:layout_columnSpan="2" android:layout_gravity="right">
      <View android:layout_width="75.5dp" android:layout_height="17dp"/>
    </FrameLayout>
    <TextView android:text="e-mail 12:45" android:textSize="18sp" android:paddingStart="18dp" android:paddingEnd="11dp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
    <FrameLayout android:layout_width="51dp" android:layout_height="69dp" android:layout_columnSpan="3">
      <View android:layout_width="56dp" android:layout_height="26dp"/>
    </FrameLayout>
    <TextView android:text="episode" android:textSize="10sp" android:layout_width="16dp" android:layout_height="54dp"/>
    <TextView android:text="a" android:textSize="23sp" android:layout_width="100dp" android:layout_height="wrap_content" android:layout_gravity="bottom"/>
    <TextView android:text="Настройки" android:textSize="11sp" android:paddingLeft="7dp" android:paddingTop="3dp" android:layout_width="14dp" android:layout_height="wrap_content" android:layout_gravity="fill"/>
  </GridLayout>
  <FrameLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_columnWeight="1">
    <View android:layout_width="76dp" android:layout_height="13dp"/>
  </FrameLayout>
  <TextView android:text="OK" android:textSize="19sp" android:layout_width="76dp" android:layout_height="match_parent" android:layout_gravity="center_vertical" android:layout_columnWeight="0.3"/>
  <FrameLayout android:layout_marginHorizontal="20dp" android:layout_columnSpan="2" android:layout_gravity="fill" android:layout_rowWeight="1.5">
    <View android:layout_width="42dp" android:layout_height="50dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_rowSpan="2" android:layout_columnWeight="1.2">
    <View android:layout_width="41dp" android:layout_height="39dp"/>
  </FrameLayout>
</GridLayout>
