import type { Theme } from '../../resources/theme.js';

const APPCOMPAT_TAGS = new Set(
  (
    'TextView ImageView Button EditText Spinner ImageButton CheckBox RadioButton CheckedTextView ' +
    'AutoCompleteTextView MultiAutoCompleteTextView RatingBar SeekBar ToggleButton'
  ).split(' '),
);

const MATERIAL_CLASSES = new Map([
  ['AutoCompleteTextView', 'com.google.android.material.textfield.MaterialAutoCompleteTextView'],
  ['Button', 'com.google.android.material.button.MaterialButton'],
  ['CheckBox', 'com.google.android.material.checkbox.MaterialCheckBox'],
  ['RadioButton', 'com.google.android.material.radiobutton.MaterialRadioButton'],
  ['TextView', 'com.google.android.material.textview.MaterialTextView'],
]);

/** The class that an activity with this theme creates for a tag: a `Button` may become a MaterialButton. */
export function substituteClass(tag: string, activityTheme: Theme): string {
  if (!APPCOMPAT_TAGS.has(tag) || !activityTheme.item('app:windowActionBar')) return tag;
  const inflater = activityTheme.value('app:viewInflaterClass');
  const isMaterial = inflater?.kind === 'string' && inflater.text.includes('.material.');
  return (
    (isMaterial ? MATERIAL_CLASSES.get(tag) : undefined) ??
    `androidx.appcompat.widget.AppCompat${tag}`
  );
}
