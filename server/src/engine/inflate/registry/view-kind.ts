import type { View, ViewInit } from '../../core/view.js';

/** How Android makes the views of one class. */
export interface ViewKind {
  readonly create: new (init: ViewInit) => View;
  /** The theme attribute that names the default style: `android:buttonStyle`. */
  readonly styleAttribute?: string;
  /** The style used when the theme names none: `Widget.Design.TabLayout`, `android:Widget.Toolbar`. */
  readonly defaultStyle?: string;
  /** Applies `materialThemeOverlay` from the view's style, beneath its `android:theme`. */
  readonly materialOverlay?: boolean;
  /** The least theme under which the class does not throw. Its style may demand Material too. */
  readonly enforces?: 'AppCompat';
}

/**
 * By class name; `*.Name` matches a simple name in any package. A class that is not listed
 * behaves as its nearest listed ancestor.
 */
export type ViewKinds = Readonly<Record<string, ViewKind>>;
