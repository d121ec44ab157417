<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" app:keylines="@array/keylines">
  <View android:layout_width="92dp" android:layout_height="31.5dp" android:background="#8844cc44" android:id="@+id/a" android:layout_gravity="fill_horizontal" app:layout_insetEdge="end"/>
  <View android:layout_width="63dp" android:layout_height="68.5dp" android:background="#8844cc44" android:layout_margin="17dp" android:layout_gravity="left" app:layout_anchor="@id/a" app:layout_anchorGravity="end"/>
  <View android:layout_width="61dp" android:layout_height="68dp" android:background="#8844cc44" android:layout_margin="13dp" android:layout_gravity="center_vertical|end" app:layout_anchor="@id/a" app:layout_anchorGravity="top|right"/>
  <View android:layout_width="40dp" android:layout_height="55dp" android:background="#88cc4444" app:layout_keyline="1"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
