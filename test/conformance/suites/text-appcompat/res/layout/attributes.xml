<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:textAppearance="?attr/textAppearanceBodyLarge"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" app:lineHeight="30sp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Weight alone" android:textFontWeight="900"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="With family" android:textFontWeight="900" android:fontFamily="sans-serif"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Family" app:fontFamily="serif"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Capitals" app:textAllCaps="true"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Start" android:drawableRight="@drawable/mark" app:drawableStartCompat="@drawable/mark"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Padded" app:firstBaselineToTopHeight="30dp"/>
  <EditText android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Stays small" app:textAllCaps="true"/>
  <EditText android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="secret" android:inputType="textPassword"/>
  <androidx.appcompat.widget.AppCompatCheckBox android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Check" app:buttonCompat="@drawable/mark"/>
  <ToggleButton android:layout_width="wrap_content" android:layout_height="wrap_content" app:buttonCompat="@drawable/mark"/>
  <androidx.appcompat.widget.SwitchCompat android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Switch"/>
</LinearLayout>
