/** Private framework resources that the engine's widgets read by name, as `type/name`. */
export const WIDGET_RESOURCES: ReadonlySet<string> = new Set([
  'drawable/btn_keyboard_key_material',
  'drawable/btn_zoom_down',
  'drawable/btn_zoom_up',
  'drawable/clock_dial',
  'drawable/time_picker_editable_background',
  'style/TextAppearance.Material.DatePicker.DateLabel',
  'style/TextAppearance.Material.DatePicker.YearLabel',
  'style/TextAppearance.Material.NumberPicker',
  'style/TextAppearance.Material.TimePicker.AmPmLabel',
  'style/TextAppearance.Material.TimePicker.TimeLabel',
]);
