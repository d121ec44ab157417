<androidx.appcompat.widget.LinearLayoutCompat xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent" android:paddingLeft="8dp" android:layoutDirection="ltr" android:layout_gravity="clip_horizontal|center" app:divider="@android:color/black" app:showDividers="end" android:baselineAligned="false">
  <ScrollView android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="match_parent" android:paddingStart="6dp" android:fillViewport="true">
    <TextView android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="0dp" android:layout_marginStart="-8dp" android:layoutDirection="rtl" android:text="Some longer words here" android:textSize="21sp" />
  </ScrollView>
  <View android:id="@+id/v4" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="4dp" android:layout_gravity="bottom" android:layout_weight="1" />
  <androidx.appcompat.widget.LinearLayoutCompat android:id="@+id/v5" android:layout_width="66dp" android:layout_height="wrap_content" android:layout_marginTop="13dp" android:layoutDirection="rtl" android:orientation="horizontal">
    <View android:id="@+id/v6" android:layout_width="wrap_content" android:layout_height="0dp" android:layout_gravity="top" />
    <View android:id="@+id/v7" android:layout_width="15dp" android:layout_height="match_parent" android:layout_gravity="bottom" />
  </androidx.appcompat.widget.LinearLayoutCompat>
  <TextView android:id="@+id/v8" android:layout_width="wrap_content" android:layout_height="match_parent" android:layout_marginLeft="6dp" android:layout_gravity="end" android:layout_weight="0.5" android:text="Hi" android:textSize="11sp" />
</androidx.appcompat.widget.LinearLayoutCompat>
