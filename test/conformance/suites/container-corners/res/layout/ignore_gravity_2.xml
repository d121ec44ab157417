<RelativeLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:ignoreGravity="@id/v2">
  <TextView android:id="@+id/v2" android:layout_width="match_parent" android:layout_height="match_parent" android:visibility="gone" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="26sp" />
  <TextView android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="0dp" android:layout_alignParentStart="true" android:layout_alignParentBottom="true" android:text="Some longer words here" android:textSize="17sp" />
  <TableRow android:id="@+id/v4" android:layout_width="match_parent" android:layout_height="83dp" android:layout_marginEnd="2dp" android:layout_alignParentEnd="true" android:layout_alignBottom="@id/v2" android:weightSum="5">
    <TextView android:id="@+id/v5" android:layout_width="103dp" android:layout_height="match_parent" android:layout_marginLeft="4dp" android:layout_span="3" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="20sp" />
  </TableRow>
  <TextView android:id="@+id/v6" android:layout_width="match_parent" android:layout_height="49dp" android:layout_alignEnd="@id/v2" android:layout_toRightOf="@id/v3" android:text="The quick brown fox jumps over the lazy dog again and again" android:textSize="16sp" />
</RelativeLayout>
