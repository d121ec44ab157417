<android.support.percent.PercentFrameLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_widthPercent="10%" app:layout_heightPercent="50%">
    <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
      <View android:layout_width="200dp" android:layout_height="20dp" />
    </FrameLayout>
  </FrameLayout>
</android.support.percent.PercentFrameLayout>
