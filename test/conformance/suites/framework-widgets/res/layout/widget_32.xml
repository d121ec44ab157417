<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical">
  <GridView android:layout_width="wrap_content" android:layout_height="70dp" android:columnWidth="80dp" android:numColumns="3"/>
</LinearLayout>
