<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical">
  <AnalogClock android:layout_width="150dp" android:layout_height="wrap_content" android:minWidth="90dp"/>
</LinearLayout>
