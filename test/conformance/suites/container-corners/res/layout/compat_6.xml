<androidx.appcompat.widget.LinearLayoutCompat xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="horizontal" app:divider="@drawable/rule" app:showDividers="middle" android:baselineAlignedChildIndex="0">
  <TextView android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="120dp" android:paddingBottom="13dp" android:visibility="gone" android:layout_gravity="bottom|end" android:layout_weight="2" android:text="Some longer words here" android:textSize="10sp" />
  <FrameLayout android:id="@+id/v3" android:layout_width="30dp" android:layout_height="match_parent">
    <TextView android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_margin="14dp" android:text="Some longer words here" android:textSize="21sp" />
    <View android:id="@+id/v5" android:layout_width="match_parent" android:layout_height="match_parent" />
    <TextView android:id="@+id/v6" android:layout_width="match_parent" android:layout_height="wrap_content" android:layout_gravity="center_horizontal" android:text="Some longer words here" android:textSize="22sp" />
  </FrameLayout>
</androidx.appcompat.widget.LinearLayoutCompat>
