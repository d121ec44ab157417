<androidx.constraintlayout.widget.ConstraintLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent">
  <androidx.constraintlayout.helper.widget.Flow android:id="@+id/flow" android:layout_width="wrap_content" android:layout_height="200dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintTop_toTopOf="parent" android:orientation="vertical" app:constraint_referenced_ids="a,b,c,d,e" app:flow_wrapMode="aligned" app:flow_maxElementsWrap="2" app:flow_horizontalGap="8dp"/>
  <View android:id="@+id/a" android:layout_width="30dp" android:layout_height="30dp"/>
  <View android:id="@+id/b" android:layout_width="50dp" android:layout_height="20dp"/>
  <View android:id="@+id/c" android:layout_width="20dp" android:layout_height="60dp"/>
  <View android:id="@+id/d" android:layout_width="40dp" android:layout_height="40dp"/>
  <View android:id="@+id/e" android:layout_width="10dp" android:layout_height="10dp"/>
</androidx.constraintlayout.widget.ConstraintLayout>
