<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
    <AnalogClock android:layout_width="150dp" android:layout_height="match_parent"/>
  </LinearLayout>
</ScrollView>
