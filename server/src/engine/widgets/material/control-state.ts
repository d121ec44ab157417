import type { TextView } from '../text/text-view.js';

/** Checks, unchecks, enables or disables a control from outside, as its group does. */
export function setState(view: TextView, name: 'checked' | 'enabled', isOn: boolean): void {
  view.attributes.setState(name, isOn);
  view.textColor = view.attributes.color('android:textColor', view.textColor);
}
