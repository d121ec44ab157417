<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="100dp" android:layout_height="wrap_content" app:alignItems="baseline">
  <CheckBox android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A"/>
  <RadioButton android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexShrink="3"/>
  <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Send" app:layout_flexShrink="0"/>
</com.google.android.flexbox.FlexboxLayout>
