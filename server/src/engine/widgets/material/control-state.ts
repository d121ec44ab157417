import type { TextView } from '../text/text-view.js';

/** Changes a state such as `checked` after inflation, and the text's colour with it. */
export function setState(view: TextView, name: string, isOn: boolean): void {
  view.attributes.setState(name, isOn);
  view.textColor = view.attributes.color('android:textColor', view.textColor);
}
