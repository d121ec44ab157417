<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <EditText android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="secret" android:inputType="textPassword"/>
  <EditText android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:maxLines="2"/>
  <EditText android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:inputType="text"/>
  <EditText android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:inputType="textMultiLine" android:lineSpacingMultiplier="1.5"/>
  <EditText android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@+id/not_text"/>
  <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save"/>
  <Button android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Save changes" android:textIsSelectable="true"/>
  <CheckBox android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Check" android:minLines="3"/>
  <RadioButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Radio" android:button="@drawable/mark"/>
  <ToggleButton android:layout_width="wrap_content" android:layout_height="wrap_content" android:checked="true" android:textOn="Switched on"/>
  <Switch android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Switch"/>
  <Switch android:layout_width="wrap_content" android:layout_height="10dp" android:showText="true"/>
  <CheckedTextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="Row" android:checkMark="@drawable/mark"/>
  <Chronometer android:layout_width="wrap_content" android:layout_height="wrap_content" android:format="Time %s"/>
  <TextClock android:layout_width="wrap_content" android:layout_height="wrap_content"/>
  <MultiAutoCompleteTextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="One, two"/>
</LinearLayout>
