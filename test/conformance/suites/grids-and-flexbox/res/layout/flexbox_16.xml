<com.google.android.flexbox.FlexboxLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:paddingStart="8dp" android:paddingEnd="16dp" android:layout_width="match_parent" android:layout_height="wrap_content">
  <TextView android:text="Save Wallet 3.5" android:textSize="16sp" android:layout_width="wrap_content" android:layout_height="42dp" app:layout_flexShrink="2"/>
  <View android:layout_width="112dp" android:layout_height="match_parent" app:layout_order="1"/>
  <Space android:minWidth="30dp" android:minHeight="17dp" android:layout_width="wrap_content" android:layout_height="48dp" android:layout_marginLeft="12dp" android:layout_marginTop="20dp"/>
  <View android:layout_width="47dp" android:layout_height="13dp" app:layout_flexShrink="0.4" app:layout_flexBasisPercent="31%"/>
  <TextView android:text="résumé" android:textSize="21sp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_minWidth="52.5dp"/>
  <Space android:minWidth="93dp" android:minHeight="14dp" android:layout_width="match_parent" android:layout_height="74.5dp" app:layout_flexBasisPercent="14%" app:layout_alignSelf="auto" app:layout_minWidth="54dp" app:layout_maxHeight="50dp"/>
  <Space android:minWidth="15dp" android:minHeight="41dp" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginStart="1dp" android:layout_marginEnd="19dp" app:layout_alignSelf="stretch" app:layout_minWidth="112dp"/>
  <TextView android:text="12:45 the" android:textSize="19sp" android:paddingStart="17dp" android:paddingEnd="14dp" android:layout_width="wrap_content" android:layout_height="wrap_content" app:layout_maxWidth="64dp"/>
  <Space android:minWidth="16dp" android:minHeight="27dp" android:layout_width="57dp" android:layout_height="62dp" android:layout_marginStart="14dp" android:layout_marginEnd="17dp" app:layout_maxWidth="66dp"/>
</com.google.android.flexbox.FlexboxLayout>
