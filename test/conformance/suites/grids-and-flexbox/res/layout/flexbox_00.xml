<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:alignItems="stretch" app:alignContent="stretch" android:layout_width="wrap_content" android:layout_height="wrap_content">
  <TextView android:text="and/or Why?" android:textSize="17sp" android:layout_width="107dp" android:layout_height="37dp" android:layout_marginStart="19dp" android:layout_marginEnd="18.5dp"/>
</com.google.android.flexbox.FlexboxLayout>
