<androidx.coordinatorlayout.widget.CoordinatorLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" app:keylines="@array/keylines">
  <View android:layout_width="94dp" android:layout_height="39dp" android:background="#8844cc44" android:id="@+id/a" android:layout_gravity="fill" app:layout_insetEdge="start"/>
  <View android:layout_width="103dp" android:layout_height="44dp" android:background="#884444cc" app:layout_dodgeInsetEdges="start"/>
  <View android:layout_width="85dp" android:layout_height="38dp" android:background="#884444cc"/>
  <View android:layout_width="71dp" android:layout_height="33dp" android:background="#884444cc" android:layout_marginLeft="5dp" android:layout_marginEnd="4dp" android:layout_gravity="fill_vertical|start" app:layout_dodgeInsetEdges="top"/>
</androidx.coordinatorlayout.widget.CoordinatorLayout>
