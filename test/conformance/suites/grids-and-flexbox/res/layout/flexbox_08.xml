<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:justifyContent="space_evenly" app:alignItems="center" app:alignContent="space_around" app:dividerDrawableHorizontal="@drawable/divider" app:showDividerHorizontal="beginning|middle|end" android:layout_width="match_parent" android:layout_height="419dp">
  <Space android:minWidth="13dp" android:minHeight="12dp" android:layout_width="wrap_content" android:layout_height="wrap_content"/>
  <Space android:minWidth="84dp" android:minHeight="33dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_maxWidth="89dp"/>
  <View android:layout_width="match_parent" android:layout_height="46dp" android:layout_marginHorizontal="5dp" app:layout_order="0" app:layout_maxHeight="58dp"/>
</com.google.android.flexbox.FlexboxLayout>
