<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="match_parent">
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:padding="3dp" android:paddingStart="9dp">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingLeft="3dp" android:paddingEnd="9dp">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingLeft="3dp" android:paddingEnd="9dp" android:background="@drawable/padded">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingLeft="3dp" android:paddingRight="5dp" android:paddingStart="9dp" android:background="@drawable/padded">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingHorizontal="3dp" android:paddingLeft="20dp" android:paddingTop="1dp" android:background="@drawable/inset">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingLeft="-3dp" android:paddingTop="-3dp">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:scrollbars="vertical|horizontal" android:scrollbarStyle="insideInset">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:foreground="@drawable/padded">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layoutDirection="rtl" android:paddingStart="7dp" android:layout_marginStart="11dp" android:layout_marginLeft="30dp">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="4dp" android:layout_marginStart="11dp">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_margin="-4dp" android:layout_marginTop="-2dp">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="start|end">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="end|center_horizontal|bottom">
    <View android:layout_width="10dp" android:layout_height="10dp"/>
  </FrameLayout>
</FrameLayout>
