<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Größe Привет Ελλάδα"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="→ ✓ ★ ⋮"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="😀 👍🏽 ❤️"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="日本語 한국어"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="שלום עולם"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="مرحبا بالعالم"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="สวัสดี"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="a\tb\tc"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Two\n\nparts"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Ends\n"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="12:30"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="日本語\n設定" android:fallbackLineSpacing="false"/>
</LinearLayout>
