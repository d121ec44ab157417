import { Button } from '../../widgets/text/button.js';
import { CheckedTextView } from '../../widgets/text/checked-text-view.js';
import { Chronometer, TextClock } from '../../widgets/text/clocks.js';
import { CompoundButton } from '../../widgets/text/compound-button.js';
import { EditText } from '../../widgets/text/edit-text.js';
import { Switch } from '../../widgets/text/switch.js';
import { TextView } from '../../widgets/text/text-view.js';
import { ToggleButton } from '../../widgets/text/toggle-button.js';
import type { ViewKind, ViewKinds } from './view-kind.js';

function styled(create: ViewKind['create'], styleAttribute: string): ViewKind {
  return { create, styleAttribute };
}

export const TEXT_WIDGETS: ViewKinds = {
  'android.widget.AutoCompleteTextView': styled(EditText, 'android:autoCompleteTextViewStyle'),
  'android.widget.Button': styled(Button, 'android:buttonStyle'),
  'android.widget.CheckBox': styled(CompoundButton, 'android:checkboxStyle'),
  'android.widget.CheckedTextView': styled(CheckedTextView, 'android:checkedTextViewStyle'),
  'android.widget.Chronometer': { create: Chronometer },
  'android.widget.CompoundButton': { create: CompoundButton },
  'android.widget.DigitalClock': styled(TextClock, 'android:textViewStyle'),
  'android.widget.EditText': styled(EditText, 'android:editTextStyle'),
  'android.widget.RadioButton': styled(CompoundButton, 'android:radioButtonStyle'),
  'android.widget.Switch': styled(Switch, 'android:switchStyle'),
  'android.widget.TextClock': { create: TextClock },
  'android.widget.TextView': styled(TextView, 'android:textViewStyle'),
  'android.widget.ToggleButton': styled(ToggleButton, 'android:buttonStyleToggle'),
  'androidx.appcompat.widget.AppCompatAutoCompleteTextView': styled(
    EditText,
    'app:autoCompleteTextViewStyle',
  ),
  'androidx.appcompat.widget.AppCompatButton': styled(Button, 'app:buttonStyle'),
  'androidx.appcompat.widget.AppCompatCheckBox': styled(CompoundButton, 'app:checkboxStyle'),
  'androidx.appcompat.widget.AppCompatCheckedTextView': styled(
    CheckedTextView,
    'app:checkedTextViewStyle',
  ),
  'androidx.appcompat.widget.AppCompatEditText': styled(EditText, 'app:editTextStyle'),
  'androidx.appcompat.widget.AppCompatMultiAutoCompleteTextView': styled(
    EditText,
    'app:autoCompleteTextViewStyle',
  ),
  'androidx.appcompat.widget.AppCompatRadioButton': styled(CompoundButton, 'app:radioButtonStyle'),
  'androidx.appcompat.widget.AppCompatTextView': styled(TextView, 'android:textViewStyle'),
  'androidx.appcompat.widget.SwitchCompat': styled(Switch, 'app:switchStyle'),
  'com.google.android.material.textview.MaterialTextView': {
    ...styled(TextView, 'android:textViewStyle'),
    materialOverlay: true,
  },
};
