<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" app:keylines="@array/keylines">
  <View android:layout_width="118dp" android:layout_height="43dp" android:background="#88cc4444" android:id="@+id/a" android:layout_gravity="center_horizontal" android:layout_margin="13.5dp" android:layout_marginTop="6dp"/>
  <View android:layout_width="94.5dp" android:layout_height="66dp" android:background="#884444cc" app:layout_dodgeInsetEdges="top"/>
  <View android:layout_width="45dp" android:layout_height="34dp" android:background="#884444cc" android:layout_gravity="fill" app:layout_dodgeInsetEdges="start"/>
  <View android:layout_width="84dp" android:layout_height="52dp" android:background="#8844cc44" android:layout_gravity="top|right" app:layout_dodgeInsetEdges="all"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
