import type { Drawable, Fill } from '../../resources/drawables/drawable.js';
import { type Box, insetBox } from './axis.js';
import type { Outline } from './canvas.js';

function isSeeThrough(fill: Fill = 0): boolean {
  return typeof fill === 'object'
    ? fill.stops.some(({ color }) => color >>> 24 < 0xff)
    : fill >>> 24 === 0;
}

/** The shape that a background gives its view. A clear background gives none, and so no shadow. */
export function outlineOf(drawable: Drawable | undefined, box: Box): Outline | undefined {
  const picture = drawable?.picture;
  switch (picture?.kind) {
    case 'color':
      return picture.color >>> 24 === 0 ? undefined : { box, radii: 0 };
    case 'image':
    case 'artwork':
      return { box, radii: 0 };
    case 'shape':
      if (picture.shape === 'line' || picture.shape === 'ring') return undefined;
      return {
        box,
        radii: picture.shape === 'oval' ? Infinity : picture.radii,
        isSeeThrough: isSeeThrough(picture.fill),
      };
    case 'inset':
      return outlineOf(picture.inner, insetBox(box, picture.insets));
    case 'layers':
      return picture.layers
        .map((layer) => outlineOf(layer.drawable, insetBox(box, layer.insets)))
        .find(Boolean);
    default:
      return undefined;
  }
}
