<RadioGroup xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent">
  <View android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="wrap_content" />
  <View android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="36dp" android:layout_marginTop="14dp" />
  <TextView android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="match_parent" android:layout_gravity="top" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="26sp" />
</RadioGroup>
