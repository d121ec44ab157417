<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="wrap_content" android:layout_height="wrap_content" android:paddingHorizontal="3dp" app:keylines="@array/keylines">
  <View android:layout_width="115dp" android:layout_height="44dp" android:background="#8844cc44" android:id="@+id/a" android:layout_gravity="bottom" app:layout_insetEdge="bottom"/>
  <View android:layout_width="40dp" android:layout_height="77dp" android:background="#8844cc44" android:layout_marginStart="15dp" android:layout_marginEnd="15dp" android:layout_gravity="bottom|center_horizontal" app:layout_keyline="0"/>
  <View android:layout_width="68dp" android:layout_height="31dp" android:background="#884444cc" app:layout_dodgeInsetEdges="bottom"/>
  <View android:layout_width="83dp" android:layout_height="60dp" android:background="#8844cc44" app:layout_anchor="@id/a" app:layout_anchorGravity="right"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
