import { alphaOf, DEFAULT_STATE, resolveColor, scaleAlpha } from '../../../resources/colors.js';
import type { Context } from '../../core/context.js';
import type { View } from '../../core/view.js';

/** How much of a theme's accent colour joins its overlay colour. */
const ACCENT_ALPHA = 0.02;

/** A colour of the theme by its attribute's key, such as `app:colorSurface`; clear if it has none. */
export function themeColor({ theme }: Context, key: string): number {
  const value = theme.value(key);
  return (value && resolveColor(value, theme, DEFAULT_STATE)) ?? 0;
}

/** One colour painted over another. */
export function layerColors(below: number, above: number): number {
  const upper = alphaOf(above) / 255;
  const lower = (alphaOf(below) / 255) * (1 - upper);
  if (upper + lower === 0) return 0;
  const channel = (shift: number): number =>
    Math.round(
      (((above >> shift) & 0xff) * upper + ((below >> shift) & 0xff) * lower) / (upper + lower),
    ) << shift;
  return ((Math.round((upper + lower) * 255) << 24) | channel(16) | channel(8) | channel(0)) >>> 0;
}

/** A raised view's colour: where the theme asks for it, `colorSurface` gets lighter with height. */
export function surfaceColor(view: View, color: number, elevation = view.elevation): number {
  const { context } = view;
  const enabled = context.theme.value('app:elevationOverlayEnabled');
  if (enabled?.kind !== 'boolean' || enabled.amount === 0) return color;
  const opaque = (color | 0xff000000) >>> 0;
  if (opaque !== themeColor(context, 'app:colorSurface')) return color;
  let height = elevation;
  for (let outer = view.parent; outer; outer = outer.parent) height += outer.elevation;
  if (height <= 0) return color;
  const strength = Math.min(1, (4.5 * Math.log1p((height * 160) / context.device.dpi) + 2) / 100);
  const overlaid = layerColors(
    layerColors(opaque, scaleAlpha(themeColor(context, 'app:elevationOverlayColor'), strength)),
    scaleAlpha(themeColor(context, 'app:elevationOverlayAccentColor'), ACCENT_ALPHA),
  );
  return scaleAlpha(overlaid, alphaOf(color) / 255);
}
