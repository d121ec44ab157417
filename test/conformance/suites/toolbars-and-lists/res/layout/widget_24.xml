<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical">
  <RatingBar android:layout_width="150dp" android:layout_height="wrap_content" style="?android:attr/ratingBarStyleSmall"/>
</LinearLayout>
