<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
  <ImageButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:padding="10dp" android:src="@android:color/black" android:adjustViewBounds="true" android:maxHeight="30dp"/>
</LinearLayout>
