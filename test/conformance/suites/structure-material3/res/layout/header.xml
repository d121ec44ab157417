<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="160dp" android:padding="16dp" android:gravity="bottom" android:background="#8cf">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Mailbox"/>
</LinearLayout>
