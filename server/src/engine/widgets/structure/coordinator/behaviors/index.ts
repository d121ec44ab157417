import { simpleName } from '../../../../../platform/classes.js';
import type { Child } from '../../../../core/view-group.js';
import type { Behavior, CoordinatorParams } from '../member.js';
import { APP_BAR, SCROLLING_VIEW, SCROLLING_UNDER_SEARCH_BAR } from './app-bar.js';
import { EXTENDED_FLOATING_BUTTON, FLOATING_BUTTON } from './floating-button.js';
import { BOTTOM_SHEET, SIDE_SHEET } from './sheets.js';

/** For the behaviours that act only on a gesture. */
const AT_REST: Behavior = {};

const LIBRARY_CLASS = /^(?:com\.google\.android\.material|android\.support\.design)\./;

/** By how the class's name ends, which also finds most of the subclasses that apps write. */
const BY_NAME: readonly (readonly [RegExp, Behavior])[] = [
  [/SearchBar\$ScrollingViewBehavior$/, SCROLLING_UNDER_SEARCH_BAR],
  [/ScrollingViewBehaviou?r$/, SCROLLING_VIEW],
  [/BottomSheetBehaviou?r$/, BOTTOM_SHEET],
  [/SideSheetBehaviou?r$/, SIDE_SHEET],
];

/** The behaviours that views bring with them, by the view's class. */
const BY_VIEW: readonly (readonly [string, Behavior])[] = [
  ['com.google.android.material.appbar.AppBarLayout', APP_BAR],
  ['com.google.android.material.floatingactionbutton.FloatingActionButton', FLOATING_BUTTON],
  [
    'com.google.android.material.floatingactionbutton.ExtendedFloatingActionButton',
    EXTENDED_FLOATING_BUTTON,
  ],
];

/** A behaviour of the app's own is taken for the likeliest known one, and the view marked as approximate. */
export function behaviorOf(view: Child<CoordinatorParams>): Behavior {
  const { behaviorClass } = view.params;
  const brought = BY_VIEW.find(([className]) => view.isA(className))?.[1] ?? AT_REST;
  if (behaviorClass === undefined) return brought;
  if (behaviorClass === '') return AT_REST;
  const named = BY_NAME.find(([ending]) => ending.test(behaviorClass))?.[1];
  if (LIBRARY_CLASS.test(behaviorClass))
    return named ?? (behaviorClass.endsWith('$Behavior') ? brought : AT_REST);
  view.approximate ??= `Its behaviour, ${simpleName(behaviorClass)}, may size or place it in code.`;
  return named ?? brought;
}
