<androidx.constraintlayout.motion.widget.MotionLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" app:layoutDescription="@xml/scene">
  <View android:id="@+id/moved" android:layout_width="10dp" android:layout_height="10dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintTop_toTopOf="parent"/>
  <View android:id="@+id/kept" android:layout_width="30dp" android:layout_height="30dp" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintTop_toBottomOf="@+id/moved"/>
  <View android:id="@+id/hidden" android:layout_width="30dp" android:layout_height="30dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintBottom_toBottomOf="parent"/>
  <View android:id="@+id/nudged" android:layout_width="30dp" android:layout_height="30dp" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintBottom_toBottomOf="parent"/>
  <View android:id="@+id/inherited" android:layout_width="10dp" android:layout_height="10dp" android:visibility="gone"/>
</androidx.constraintlayout.motion.widget.MotionLayout>
