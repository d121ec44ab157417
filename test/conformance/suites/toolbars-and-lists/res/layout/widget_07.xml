<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Label"/>
  <androidx.recyclerview.widget.RecyclerView android:layout_width="150dp" android:layout_height="match_parent" android:padding="3dp"/>
</LinearLayout>
