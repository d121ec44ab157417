<com.google.android.material.appbar.MaterialToolbar xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingTop="9dp" app:title="A title that is far too long for any of the phones to show whole" app:menu="@menu/menu7">
  <TextView android:layout_width="wrap_content" android:layout_height="20dp" android:text="Go" android:layout_margin="6dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Go" android:layout_gravity="bottom|end" android:layout_margin="6dp"/>
</com.google.android.material.appbar.MaterialToolbar>
