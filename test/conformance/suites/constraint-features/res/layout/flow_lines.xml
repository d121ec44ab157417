<androidx.constraintlayout.widget.ConstraintLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content">
  <androidx.constraintlayout.helper.widget.Flow android:id="@+id/flow" android:layout_width="0dp" android:layout_height="wrap_content" app:layout_constraintStart_toStartOf="parent" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintTop_toTopOf="parent" app:constraint_referenced_ids="a,b,c,d,e" android:padding="6dp" app:flow_wrapMode="chain" app:flow_horizontalGap="8dp" app:flow_verticalGap="4dp" app:flow_verticalAlign="baseline" app:flow_lastHorizontalStyle="packed" app:flow_lastHorizontalBias="0"/>
  <TextView android:id="@+id/a" android:layout_width="150dp" android:layout_height="wrap_content" android:text="One" android:textSize="30sp"/>
  <TextView android:id="@+id/b" android:layout_width="150dp" android:layout_height="wrap_content" android:text="Two"/>
  <TextView android:id="@+id/c" android:layout_width="150dp" android:layout_height="wrap_content" android:text="Three" android:visibility="gone"/>
  <TextView android:id="@+id/d" android:layout_width="150dp" android:layout_height="wrap_content" android:text="Four"/>
  <View android:id="@+id/e" android:layout_width="90dp" android:layout_height="50dp"/>
  <View android:id="@+id/below" android:layout_width="20dp" android:layout_height="20dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintTop_toBottomOf="@+id/flow"/>
</androidx.constraintlayout.widget.ConstraintLayout>
