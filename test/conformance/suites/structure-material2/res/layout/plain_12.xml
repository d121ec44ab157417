<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="match_parent" app:keylines="@array/keylines">
  <View android:layout_width="116dp" android:layout_height="79.5dp" android:background="#884444cc" android:id="@+id/a" android:layout_gravity="fill_horizontal" app:layout_insetEdge="bottom"/>
  <View android:layout_width="match_parent" android:layout_height="80dp" android:background="#88cc4444" android:layout_marginLeft="12dp" android:layout_marginRight="15dp" android:layout_marginTop="16dp" android:layout_marginBottom="-3dp" app:layout_keyline="1"/>
  <View android:layout_width="77dp" android:layout_height="56dp" android:background="#88cc4444" android:layout_margin="15dp" android:layout_gravity="fill" app:layout_dodgeInsetEdges="all"/>
  <View android:layout_width="40dp" android:layout_height="83dp" android:background="#88cc4444" app:layout_keyline="0"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
