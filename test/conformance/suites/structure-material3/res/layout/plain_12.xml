<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content" app:keylines="@array/keylines">
  <View android:layout_width="73dp" android:layout_height="28dp" android:background="#8844cc44" android:id="@+id/a" android:layout_gravity="center_vertical|end" android:layout_marginStart="3dp" android:layout_marginEnd="9dp" app:layout_insetEdge="top"/>
  <View android:layout_width="106.5dp" android:layout_height="66dp" android:background="#88cc4444" android:layout_gravity="bottom|end"/>
  <View android:layout_width="30dp" android:layout_height="68dp" android:background="#8844cc44" app:layout_dodgeInsetEdges="all"/>
  <View android:layout_width="32dp" android:layout_height="33dp" android:background="#8844cc44" android:layout_margin="0dp"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
