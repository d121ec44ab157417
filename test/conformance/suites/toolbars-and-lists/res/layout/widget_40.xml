<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="wrap_content" android:orientation="vertical">
  <ImageButton android:layout_width="150dp" android:layout_height="70dp" android:padding="3dp" android:minWidth="90dp" app:srcCompat="@drawable/large" android:adjustViewBounds="true" android:maxHeight="30dp"/>
</LinearLayout>
