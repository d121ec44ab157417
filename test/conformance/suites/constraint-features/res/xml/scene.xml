<MotionScene xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto">
  <Transition app:constraintSetStart="@+id/start" app:constraintSetEnd="@+id/end"/>
  <ConstraintSet android:id="@+id/base">
    <Constraint android:id="@+id/inherited" android:layout_width="50dp" android:layout_height="50dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintTop_toTopOf="parent" app:layout_constraintBottom_toBottomOf="parent"/>
  </ConstraintSet>
  <ConstraintSet android:id="@+id/start" app:deriveConstraintsFrom="@id/base">
    <Constraint android:id="@+id/moved" android:layout_width="0dp" android:layout_height="64dp" app:layout_constraintStart_toStartOf="parent" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintTop_toTopOf="parent" android:layout_marginStart="16dp" android:layout_marginTop="8dp"/>
    <Constraint android:id="@+id/hidden">
      <PropertySet android:visibility="gone"/>
    </Constraint>
    <ConstraintOverride android:id="@+id/nudged" android:layout_marginBottom="40dp"/>
  </ConstraintSet>
  <ConstraintSet android:id="@+id/end">
    <Constraint android:id="@+id/moved" android:layout_width="20dp" android:layout_height="20dp" app:layout_constraintEnd_toEndOf="parent" app:layout_constraintBottom_toBottomOf="parent"/>
  </ConstraintSet>
</MotionScene>
