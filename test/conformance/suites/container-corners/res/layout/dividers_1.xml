<RelativeLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layoutDirection="rtl">
  <LinearLayout android:id="@+id/v2" android:layout_width="14dp" android:layout_height="wrap_content" android:layoutDirection="ltr" android:layout_centerHorizontal="true" android:layout_alignParentTop="true" android:layout_centerVertical="true" android:orientation="horizontal" android:gravity="bottom|end" android:divider="@drawable/rule" android:showDividers="beginning|middle|end">
    <RelativeLayout android:id="@+id/v3" android:layout_width="120dp" android:layout_height="wrap_content" android:layout_marginStart="-6dp" android:layout_weight="3" android:gravity="left">
      <TextView android:id="@+id/v4" android:layout_width="84dp" android:layout_height="wrap_content" android:layout_centerInParent="true" android:text="Label" android:textSize="22sp" />
      <Button android:id="@+id/v5" android:layout_width="0dp" android:layout_height="145dp" android:layout_toLeftOf="@id/v4" android:layout_toEndOf="@id/v4" android:layout_alignRight="@id/v4" android:text="Hi" android:textSize="13sp" />
      <TextView android:id="@+id/v6" android:layout_width="wrap_content" android:layout_height="match_parent" android:layoutDirection="ltr" android:layout_alignBaseline="@id/v4" android:layout_alignStart="@id/v4" android:layout_alignEnd="@id/v5" android:text="Hi" android:textSize="17sp" />
    </RelativeLayout>
  </LinearLayout>
</RelativeLayout>
