<GridLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="wrap_content" android:columnCount="3" android:useDefaultMargins="true">
  <Button android:text="Default"/>
  <Space android:minWidth="20dp"/>
  <TextView android:text="Side wins" android:layout_margin="10dp" android:layout_marginTop="30dp"/>
  <TextView android:text="Lost" android:layout_marginHorizontal="25dp" android:layout_marginVertical="25dp"/>
  <TextView android:text="Start" android:layout_marginStart="15dp" android:layout_marginRight="40dp"/>
  <TextView android:text="No span" android:layout_columnSpan="0" android:layout_gravity="start"/>
  <TextView android:text="Negative" android:layout_margin="-3dp" android:layout_marginEnd="9dp"/>
</GridLayout>
