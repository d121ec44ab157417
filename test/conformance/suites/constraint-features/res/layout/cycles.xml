<androidx.constraintlayout.widget.ConstraintLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content">
  <View android:id="@+id/a" android:layout_width="20dp" android:layout_height="20dp" app:layout_constraintStart_toEndOf="@+id/b" app:layout_constraintTop_toBottomOf="@+id/b"/>
  <View android:id="@+id/b" android:layout_width="20dp" android:layout_height="20dp" app:layout_constraintStart_toEndOf="@+id/a" app:layout_constraintTop_toBottomOf="@+id/a" android:layout_marginTop="5dp"/>
  <View android:id="@+id/self" android:layout_width="20dp" android:layout_height="20dp" app:layout_constraintStart_toEndOf="@+id/self" app:layout_constraintTop_toTopOf="@+id/self"/>
  <View android:id="@+id/lost" android:layout_width="20dp" android:layout_height="20dp" app:layout_constraintStart_toEndOf="@+id/elsewhere" app:layout_constraintBottom_toBottomOf="parent"/>
  <View android:id="@+id/crossed" android:layout_width="0dp" android:layout_height="20dp" app:layout_constraintStart_toEndOf="parent" app:layout_constraintEnd_toStartOf="parent" app:layout_constraintTop_toTopOf="parent"/>
</androidx.constraintlayout.widget.ConstraintLayout>
