<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
    <SurfaceView android:layout_width="wrap_content" android:layout_height="wrap_content" android:minWidth="90dp"/>
  </LinearLayout>
</ScrollView>
