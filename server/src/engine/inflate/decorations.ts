import { colorDrawable } from '../../resources/drawables/drawable.js';
import type { AttributeValues } from '../core/context.js';
import type { ViewGroup } from '../core/view-group.js';

export const STATUS_BAR_DP = 24;
export const NAVIGATION_BAR_DP = 24;

const BLACK = 0xff000000;

function addBar(screen: ViewGroup, className: string, values: AttributeValues): ViewGroup {
  const bar = screen.context.createView(className, screen, {
    'android:layout_width': 'match_parent',
    ...values,
  });
  screen.addView(bar);
  return bar as ViewGroup;
}

/** Adds the theme's action bar below the status bar, and returns its height. */
function addActionBar(screen: ViewGroup, top: number): number {
  const { attributes, context } = screen;
  const prefix = context.theme.item('app:windowActionBar') ? 'app' : 'android';
  if (
    !attributes.boolean(`${prefix}:windowActionBar`, false) ||
    attributes.boolean(`${prefix}:windowNoTitle`, false)
  )
    return 0;
  const height = attributes.pixelSize(`${prefix}:actionBarSize`, 0);
  const style = attributes.reference(`${prefix}:actionBarStyle`);
  const appName = context.theme.lookUp('@string/app_name');
  const bar = addBar(
    screen,
    prefix === 'app' ? 'androidx.appcompat.widget.Toolbar' : 'android.widget.Toolbar',
    {
      'android:layout_height': `${height}px`,
      'android:layout_marginTop': `${top}px`,
      'android:theme': prefix === 'app' ? '?attr/actionBarTheme' : '?android:attr/actionBarTheme',
      [`${prefix}:title`]: appName.kind === 'string' ? '@string/app_name' : 'App',
    },
  );
  const styled = style && attributes.ofStyle(style);
  bar.background = styled?.drawable(`${prefix}:background`);
  bar.elevation = styled?.dimension(`${prefix}:elevation`, 0) ?? 0;
  return height;
}

/** Surrounds the screen with system bars and the theme's action bar. Returns the frame between them. */
export function addDecorations(screen: ViewGroup): ViewGroup {
  const { attributes, context } = screen;
  const statusHeight = attributes.boolean('android:windowFullscreen', false)
    ? 0
    : context.dp(STATUS_BAR_DP);
  const navigationHeight = context.dp(NAVIGATION_BAR_DP);
  const content = addBar(screen, 'FrameLayout', { 'android:layout_height': 'match_parent' });
  const status = addBar(screen, 'View', { 'android:layout_height': `${statusHeight}px` });
  status.background = colorDrawable(attributes.color('android:statusBarColor', BLACK));
  Object.assign(content.params.margins, {
    top: statusHeight + addActionBar(screen, statusHeight),
    bottom: navigationHeight,
  });
  return content;
}
