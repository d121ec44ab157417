<androidx.core.widget.NestedScrollView xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent">
  <android.support.percent.PercentFrameLayout android:id="@+id/v2" android:layout_width="0dp" android:layout_height="wrap_content" android:layout_gravity="bottom">
    <androidx.core.widget.NestedScrollView android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="0dp" android:layout_gravity="clip_horizontal|center" app:layout_heightPercent="30%p" app:layout_marginEndPercent="13%" app:layout_aspectRatio="131%" android:fillViewport="true">
      <TextView android:id="@+id/v4" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginBottom="1dp" android:padding="3dp" android:text="Hi" android:textSize="15sp" />
    </androidx.core.widget.NestedScrollView>
  </android.support.percent.PercentFrameLayout>
</androidx.core.widget.NestedScrollView>
