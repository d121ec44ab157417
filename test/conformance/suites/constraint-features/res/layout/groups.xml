<androidx.constraintlayout.widget.ConstraintLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="wrap_content">
  <View android:id="@+id/a" android:layout_width="40dp" android:layout_height="40dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintTop_toTopOf="parent" app:layout_constraintTag="extra"/>
  <View android:id="@+id/b" android:layout_width="40dp" android:layout_height="40dp" app:layout_constraintStart_toEndOf="@+id/a" app:layout_constraintTop_toTopOf="parent" android:visibility="gone" android:layout_marginStart="8dp"/>
  <View android:id="@+id/c" android:layout_width="40dp" android:layout_height="40dp" app:layout_constraintStart_toEndOf="@+id/b" app:layout_constraintTop_toBottomOf="@+id/b" android:layout_margin="8dp"/>
  <View android:id="@+id/d" android:layout_width="40dp" android:layout_height="40dp" app:layout_constraintStart_toEndOf="@+id/c" app:layout_constraintTop_toBottomOf="@+id/c"/>
  <androidx.constraintlayout.widget.Group android:layout_width="wrap_content" android:layout_height="wrap_content" app:constraint_referenced_tags="extra" android:visibility="gone"/>
  <androidx.constraintlayout.widget.Group android:layout_width="wrap_content" android:layout_height="wrap_content" app:constraint_referenced_ids="b"/>
  <androidx.constraintlayout.helper.widget.Layer android:layout_width="wrap_content" android:layout_height="wrap_content" app:constraint_referenced_ids="b,c" android:padding="4dp"/>
  <androidx.constraintlayout.widget.Placeholder android:id="@+id/slot" android:layout_width="60dp" android:layout_height="30dp" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintTop_toTopOf="parent" app:content="@id/d"/>
</androidx.constraintlayout.widget.ConstraintLayout>
