<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical">
  <ExpandableListView android:layout_width="match_parent" android:layout_height="match_parent" android:minWidth="90dp"/>
</LinearLayout>
