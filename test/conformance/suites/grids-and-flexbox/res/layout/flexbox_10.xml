<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" app:flexDirection="column" app:justifyContent="space_evenly" app:alignItems="baseline" app:alignContent="stretch" android:layout_width="match_parent" android:layout_height="match_parent">
  <FrameLayout android:layout_width="97.5dp" android:layout_height="18dp" android:layout_marginTop="18dp" android:layout_marginBottom="11.5dp" android:layout_marginRight="1.5dp" app:layout_minWidth="97dp" app:layout_maxWidth="29dp" app:layout_minHeight="72dp">
    <View android:layout_width="83dp" android:layout_height="36dp"/>
  </FrameLayout>
</com.google.android.flexbox.FlexboxLayout>
