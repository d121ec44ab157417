import { type Drawable, type Layer, NO_EDGES } from '../../../resources/drawables/drawable.js';
import type { Attributes } from '../../core/attributes.js';
import { Gravity } from '../../core/gravity.js';
import { tintedBy } from '../image/tinting.js';

const MAX_TILES = 500;

/** How far the two bars of a track have come, each from 0 to 1. */
export interface Progress {
  readonly primary: number;
  readonly secondary: number;
}

const TINT_KEYS = new Map([
  ['android:background', 'android:progressBackgroundTint'],
  ['android:secondaryProgress', 'android:secondaryProgressTint'],
  ['android:progress', 'android:progressTint'],
]);

/** The first bitmap of a track. Android repeats it sideways, and a RatingBar takes it for a star. */
export function findTile(drawable: Drawable): Drawable | undefined {
  if (drawable.isBitmap) return drawable;
  if (drawable.picture.kind !== 'layers') return undefined;
  return drawable.picture.layers.map((layer) => findTile(layer.drawable)).find(Boolean);
}

/** A bitmap repeated over a width; any other drawable as it is. */
export function repeatAcross(tile: Drawable, width: number): Drawable {
  if (!tile.isBitmap || tile.width <= 0) return tile;
  const length = Math.min(MAX_TILES, Math.ceil(width / tile.width));
  // The tint goes on the row, where the view's own tint can replace it.
  const drawable = { ...tile, tint: undefined };
  const layers = Array.from({ length }, (_, index): Layer => ({
    drawable,
    insets: { ...NO_EDGES, left: index * tile.width },
    width: tile.width,
    height: tile.height,
    gravity: Gravity.LEFT | Gravity.TOP,
  }));
  const size = { width: -1, height: tile.height };
  const inner: Drawable = { ...size, picture: { kind: 'layers', layers } };
  const picture = { kind: 'clip', inner, vertical: false, gravity: Gravity.LEFT } as const;
  return { ...size, tint: tile.tint, level: 1, picture };
}

/** A progress drawable as it shows at some progress: tiled, levelled and tinted layer by layer. */
export function dressTrack(
  track: Drawable,
  { primary, secondary }: Progress,
  width: number,
  attributes: Attributes,
): Drawable {
  const { picture } = track;
  const hasBar =
    picture.kind === 'layers' && picture.layers.some(({ id }) => id === 'android:progress');
  if (!hasBar) {
    const whole = { level: primary, ...repeatAcross(track, width) };
    return tintedBy(whole, attributes, 'android:progressTint');
  }
  const layers = picture.layers.map((layer): Layer => {
    const { id = '' } = layer;
    const level =
      id === 'android:progress' ? primary : id === 'android:secondaryProgress' ? secondary : -1;
    const tiled = repeatAcross(layer.drawable, width);
    const levelled = level < 0 ? tiled : { ...tiled, level };
    return { ...layer, drawable: tintedBy(levelled, attributes, TINT_KEYS.get(id)) };
  });
  return { ...track, picture: { ...picture, layers } };
}
