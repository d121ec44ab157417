import { boxAt } from '../engine/core/axis.js';
import type { ViewGroup } from '../engine/core/view-group.js';
import { NAVIGATION_BAR_DP, STATUS_BAR_DP } from '../engine/inflate/decorations.js';
import type { SvgCanvas } from './svg-canvas.js';

const HANDLE_COLOR = 0xff808080;

/** The clock, signal and battery of the status bar, and the gesture handle. */
export function paintSystemIcons(
  canvas: SvgCanvas,
  { attributes, width, height }: ViewGroup,
): void {
  const dp = canvas.density;
  canvas.rect(
    boxAt(width / 2 - 54 * dp, height - (NAVIGATION_BAR_DP / 2 + 2) * dp, 108 * dp, 4 * dp),
    { fill: HANDLE_COLOR },
    Infinity,
  );
  if (attributes.boolean('android:windowFullscreen', false)) return;
  const isClear = attributes.color('android:statusBarColor', -1) >>> 24 === 0;
  const isLight = attributes.boolean(
    isClear ? 'android:isLightTheme' : 'android:windowLightStatusBar',
    false,
  );
  const fill = isLight ? 0xb3000000 : 0xffffffff;
  const middle = (STATUS_BAR_DP / 2) * dp;
  canvas.texts.paintLabel('12:00', 16 * dp, middle, 13 * dp, fill, 'start');
  canvas.rect(boxAt(width - 24 * dp, middle - 6 * dp, 7 * dp, 12 * dp), { fill }, 1.5 * dp);
  canvas.path(`M${width - 30 * dp} ${middle - 6 * dp}v${12 * dp}h${-12 * dp}z`, { fill });
}
