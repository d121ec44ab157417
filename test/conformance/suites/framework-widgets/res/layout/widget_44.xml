<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
  <ImageButton android:layout_width="wrap_content" android:layout_height="70dp" android:src="@drawable/large" android:adjustViewBounds="true" android:maxHeight="30dp" android:baselineAlignBottom="true"/>
</LinearLayout>
