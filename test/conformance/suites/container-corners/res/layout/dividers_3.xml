<TableRow xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="match_parent" android:paddingBottom="5dp" android:divider="#ff0000" android:showDividers="beginning">
  <ScrollView android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="match_parent">
    <TextView android:id="@+id/v3" android:layout_width="match_parent" android:layout_height="match_parent" android:text="Hi" android:textSize="21sp" />
  </ScrollView>
</TableRow>
