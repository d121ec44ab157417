<androidx.appcompat.widget.LinearLayoutCompat xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginLeft="20dp" android:weightSum="5">
  <View android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginTop="5dp" android:layoutDirection="ltr" />
  <androidx.core.widget.NestedScrollView android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="70dp" android:layout_gravity="end">
    <TextView android:id="@+id/v4" android:layout_width="431dp" android:layout_height="368dp" android:paddingRight="8dp" android:layoutDirection="ltr" android:text="Hi" android:textSize="13sp" />
  </androidx.core.widget.NestedScrollView>
</androidx.appcompat.widget.LinearLayoutCompat>
