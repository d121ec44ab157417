<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical" android:padding="8dp">
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save" />
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" style="@style/Widget.Material3.Button.OutlinedButton" android:text="Edit" />
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" style="@style/Widget.Material3.Button.TextButton" android:text="Skip" />
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Off" android:enabled="false" />
    </LinearLayout>
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Icon" app:icon="@drawable/icon" android:insetLeft="9dp" />
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Top" app:icon="@drawable/icon" app:iconGravity="top" app:iconSize="30dp" />
        <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Own" android:background="@drawable/padded" android:drawableStart="@drawable/icon" android:insetTop="0dp" />
    </LinearLayout>
    <Button android:layout_width="match_parent" android:layout_height="wrap_content" android:text="Beside" app:icon="@drawable/icon" app:iconGravity="textEnd" app:cornerRadius="2dp" />
    <com.google.android.material.button.MaterialButtonToggleGroup android:layout_width="wrap_content" android:layout_height="wrap_content" app:checkedButton="@+id/week">
        <com.google.android.material.button.MaterialButton android:layout_width="wrap_content" android:layout_height="wrap_content" style="?attr/materialButtonOutlinedStyle" android:text="Day" android:layout_margin="8dp" />
        <com.google.android.material.button.MaterialButton android:layout_width="wrap_content" android:layout_height="wrap_content" style="?attr/materialButtonOutlinedStyle" android:text="Week" android:id="@+id/week" />
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Dropped" />
        <com.google.android.material.button.MaterialButton android:layout_width="wrap_content" android:layout_height="wrap_content" style="?attr/materialButtonOutlinedStyle" android:text="Year" />
    </com.google.android.material.button.MaterialButtonToggleGroup>
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
        <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" />
        <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" app:fabSize="mini" app:fabCustomSize="0dp" />
        <com.google.android.material.floatingactionbutton.FloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" app:srcCompat="@drawable/icon" app:useCompatPadding="true" />
        <com.google.android.material.floatingactionbutton.ExtendedFloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="New" app:icon="@drawable/icon" />
        <com.google.android.material.floatingactionbutton.ExtendedFloatingActionButton android:layout_width="wrap_content" android:layout_height="wrap_content" app:icon="@drawable/icon" />
    </LinearLayout>
    <com.google.android.material.chip.ChipGroup android:layout_width="match_parent" android:layout_height="wrap_content" android:paddingStart="6dp" app:singleSelection="true" app:checkedChip="@+id/second">
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Plain" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" style="@style/Widget.Material3.Chip.Filter" android:text="First" android:checked="true" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" style="@style/Widget.Material3.Chip.Filter" android:id="@+id/second" android:text="Second" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Both" app:chipIcon="@drawable/icon" app:closeIconVisible="true" android:layout_marginStart="5dp" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="i" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Dense" app:ensureMinTouchTargetSize="false" app:chipMinHeight="20dp" android:textSize="17sp" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" />
    </com.google.android.material.chip.ChipGroup>
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
        <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Baseline" />
        <com.google.android.material.chip.Chip android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Chip" />
        <CheckBox android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="On" android:checked="true" />
        <CheckBox android:layout_width="wrap_content" android:layout_height="wrap_content" />
        <RadioButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="One" android:checked="true" />
        <RadioButton android:layout_width="wrap_content" android:layout_height="wrap_content" />
    </LinearLayout>
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
        <com.google.android.material.materialswitch.MaterialSwitch android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Sound" />
        <com.google.android.material.materialswitch.MaterialSwitch android:layout_width="wrap_content" android:layout_height="wrap_content" android:checked="true" />
    </LinearLayout>
    <com.google.android.material.slider.Slider android:layout_width="wrap_content" android:layout_height="wrap_content" android:value="0.3" />
    <com.google.android.material.slider.RangeSlider android:layout_width="wrap_content" android:layout_height="wrap_content" android:stepSize="0.1" app:values="@array/range" app:labelBehavior="withinBounds" />
    <com.google.android.material.progressindicator.LinearProgressIndicator android:layout_width="wrap_content" android:layout_height="30dp" android:progress="40" android:paddingVertical="3dp" />
    <com.google.android.material.divider.MaterialDivider android:layout_width="wrap_content" android:layout_height="wrap_content" app:dividerInsetStart="16dp" />
    <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content">
        <com.google.android.material.progressindicator.CircularProgressIndicator android:layout_width="wrap_content" android:layout_height="wrap_content" android:progress="70" />
        <com.google.android.material.progressindicator.CircularProgressIndicator android:layout_width="90dp" android:layout_height="wrap_content" android:progress="25" app:indicatorSize="24dp" />
        <com.google.android.material.imageview.ShapeableImageView android:layout_width="wrap_content" android:layout_height="wrap_content" android:src="@drawable/icon" android:background="#8AC" android:padding="2dp" app:contentPadding="9dp" app:contentPaddingStart="14dp" app:shapeAppearanceOverlay="@style/Round" app:strokeColor="#C33" app:strokeWidth="2dp" />
    </LinearLayout>
</LinearLayout>
