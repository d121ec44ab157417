<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxLines="2"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxLines="2" android:ellipsize="end" android:lineSpacingExtra="4dp"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxLines="2" android:textIsSelectable="true"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxLines="1" android:autoLink="web"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxHeight="40dp"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:lineSpacingMultiplier="1.3"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:lineHeight="24sp" android:includeFontPadding="false"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/paragraph" android:singleLine="true"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxEms="6" android:lines="2"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxLength="5" android:minLines="3"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Short" android:ems="8" android:height="40dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="a\nb" android:singleLine="true"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="3.5" android:textStyle="italic" android:hint="password of"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:hint="@string/paragraph" android:maxLines="1"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Fits" android:autoSizeTextType="uniform" android:minWidth="200dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Padded" android:firstBaselineToTopHeight="30dp" android:lastBaselineToBottomHeight="20dp" android:paddingStart="9dp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Sides" android:drawableLeft="@drawable/mark" android:drawableEnd="@drawable/mark" android:drawableTop="@drawable/mark" android:drawablePadding="5dp"/>
</LinearLayout>
