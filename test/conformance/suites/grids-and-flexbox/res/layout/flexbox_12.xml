<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:paddingHorizontal="0.5dp" app:alignContent="space_around" android:layout_width="151dp" android:layout_height="411dp">
  <View android:layout_width="40dp" android:layout_height="72dp" app:layout_flexGrow="2"/>
  <TextView android:text="Benachrichtigungen" android:textSize="24sp" android:paddingStart="5dp" android:paddingEnd="17dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_flexGrow="1"/>
  <View android:layout_width="match_parent" android:layout_height="49dp" app:layout_minWidth="20dp"/>
  <TextView android:text="résumé first-run" android:textSize="24sp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:visibility="gone"/>
  <Space android:minWidth="77dp" android:minHeight="47dp" android:layout_width="86dp" android:layout_height="15dp" android:visibility="invisible" app:layout_order="0" app:layout_flexShrink="0.4" app:layout_maxWidth="36dp" app:layout_maxHeight="78dp"/>
  <FrameLayout android:layout_width="match_parent" android:layout_height="74dp" android:layout_marginHorizontal="20dp" app:layout_flexShrink="0">
    <View android:layout_width="64dp" android:layout_height="38.5dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="match_parent" android:layout_height="wrap_content" app:layout_order="2" app:layout_flexGrow="1.7" app:layout_alignSelf="stretch" app:layout_maxWidth="81dp" app:layout_minHeight="52dp">
    <View android:layout_width="58dp" android:layout_height="11dp"/>
  </FrameLayout>
  <FrameLayout android:layout_width="wrap_content" android:layout_height="77dp" app:layout_maxWidth="41dp">
    <View android:layout_width="10.5dp" android:layout_height="38dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
