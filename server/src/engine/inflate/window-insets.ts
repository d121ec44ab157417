import { NO_EDGES } from '../../resources/drawables/drawable.js';
import { ViewGroup } from '../core/view-group.js';
import type { View } from '../core/view.js';

const MATERIAL = 'com.google.android.material';
const DRAWER_LAYOUT = 'androidx.drawerlayout.widget.DrawerLayout';

/** These deal with the insets in their own way, and hand them on to their children. */
const PASS_INSETS_ON = [
  'androidx.coordinatorlayout.widget.CoordinatorLayout',
  'androidx.viewpager.widget.ViewPager',
  `${MATERIAL}.appbar.AppBarLayout`,
  `${MATERIAL}.bottomappbar.BottomAppBar`,
  `${MATERIAL}.navigation.NavigationBarView`,
];

/** These deal with them and keep them, whether or not they fit the system windows. */
const KEEP_INSETS = [
  `${MATERIAL}.appbar.CollapsingToolbarLayout`,
  `${MATERIAL}.internal.ScrimInsetsFrameLayout`,
];

function fitsSystemWindows(view: View): boolean {
  return view.attributes.boolean('android:fitsSystemWindows', false);
}

/**
 * The first view on each branch with `fitsSystemWindows` has its padding replaced by the window's
 * insets. The screen here has none, so that view loses its padding.
 */
export function dispatchWindowInsets(view: View): void {
  const children = view instanceof ViewGroup ? (view as ViewGroup).children : [];
  const isOneOf = (classes: readonly string[]): boolean => classes.some((name) => view.isA(name));
  if (children.length > 0 && isOneOf(KEEP_INSETS)) return;
  if (!fitsSystemWindows(view) || isOneOf(PASS_INSETS_ON)) children.forEach(dispatchWindowInsets);
  else if (!view.isA(DRAWER_LAYOUT)) view.padding = NO_EDGES;
  else {
    // A drawer layout turns the insets into margins for the children that do not fit themselves.
    for (const child of children) {
      if (fitsSystemWindows(child)) dispatchWindowInsets(child);
      else Object.assign(child.params.margins, NO_EDGES);
    }
  }
}
