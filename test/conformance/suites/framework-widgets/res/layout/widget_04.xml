<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
  <ImageView android:layout_width="match_parent" android:layout_height="wrap_content" android:src="#f00" android:adjustViewBounds="true" android:maxWidth="70dp"/>
</LinearLayout>
