<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical">
  <NumberPicker android:layout_width="150dp" android:layout_height="wrap_content"/>
</LinearLayout>
