<androidx.core.widget.NestedScrollView xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:id="@+id/v1" android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginBottom="17dp" android:paddingTop="7dp">
  <androidx.core.widget.NestedScrollView android:id="@+id/v2" android:layout_width="wrap_content" android:layout_height="0dp" android:fillViewport="true">
    <View android:id="@+id/v3" android:layout_width="wrap_content" android:layout_height="0dp" android:layout_margin="1dp" />
  </androidx.core.widget.NestedScrollView>
</androidx.core.widget.NestedScrollView>
