import type { Assets } from '../../../platform/assets.js';
import type { GlyphSource, VerticalMetrics } from './glyphs.js';

export const BOLD = 1;
export const ITALIC = 2;

const BOLD_STEP = 300;
const MAX_WEIGHT = 1000;

/** One member of a family. Its file is read when text first needs it. */
export interface FontFace {
  /** Tells faces apart in cache keys. */
  readonly id: string;
  readonly weight: number;
  readonly italic: boolean;
  /**
   * `placed`: a bundled family, a character at each position. `fitted`: that family or the viewer's
   * own, stretched to the engine's width. `outlines`: as shapes, since no viewer has an app's font.
   */
  readonly drawing:
    { readonly kind: 'placed' | 'fitted'; readonly family: string } | { readonly kind: 'outlines' };
  /** Known to have all of printable ASCII. */
  readonly hasAscii?: boolean;
  /** Makes one glyph of whatever it is given. */
  readonly isUniform?: boolean;
  source(): GlyphSource;
  metrics(): VerticalMetrics;
  /** The axes of a variable font that nothing has set yet. */
  readonly axes?: readonly string[];
  /** This face at other settings of its axes, where it can have any. */
  vary?(variations: string): FontFace;
}

/** A family, and the weight and slant that are wanted of it. */
export interface Typeface {
  readonly faces: readonly FontFace[];
  /** The weight of its plain style: 500 for `sans-serif-medium`. */
  readonly baseWeight: number;
  readonly weight: number;
  readonly italic: boolean;
  /** Where the fonts are that stand in for missing characters. */
  readonly assets: Assets;
}

/** The face that serves a typeface, and what must be faked to make up the difference. */
export interface Font {
  readonly face: FontFace;
  readonly fakeBold: boolean;
  readonly fakeItalic: boolean;
}

/** `style` holds the flags of `android:textStyle`. */
export function withStyle(typeface: Typeface, style: number): Typeface {
  const weight = typeface.baseWeight + (style & BOLD ? BOLD_STEP : 0);
  return withWeight(typeface, weight, (style & ITALIC) !== 0);
}

export function withWeight(typeface: Typeface, weight: number, italic: boolean): Typeface {
  if (weight === typeface.weight && italic === typeface.italic) return typeface;
  return { ...typeface, weight: Math.min(weight, MAX_WEIGHT), italic };
}

export function styleOf({ weight, baseWeight, italic }: Typeface): number {
  return (weight >= 600 && weight > baseWeight ? BOLD : 0) | (italic ? ITALIC : 0);
}

/** The wrong slant counts as much as two steps of weight; the first of equals wins. */
export function nearestFace<T extends Pick<FontFace, 'weight' | 'italic'>>(
  faces: readonly T[],
  weight: number,
  italic: boolean,
): T {
  const distance = (face: T): number =>
    Math.abs(Math.trunc(face.weight / 100) - Math.trunc(weight / 100)) +
    (face.italic === italic ? 0 : 2);
  return faces.reduce((best, face) => (distance(face) < distance(best) ? face : best));
}

export function fontFor({ faces, weight, italic }: Typeface): Font {
  const face = nearestFace(faces, weight, italic);
  // A family of one variable font, or of an upright and an italic one, takes any weight from its axis.
  const isVariable =
    face.axes?.includes('wght') &&
    faces.every((other) => other === face || other.italic !== face.italic);
  if (isVariable && face.vary) {
    const slants = face.axes?.includes('ital') ?? false;
    const varied = face.vary(`'wght' ${weight}${slants ? `, 'ital' ${Number(italic)}` : ''}`);
    return { face: varied, fakeBold: false, fakeItalic: italic && !slants && !face.italic };
  }
  return {
    face,
    fakeBold: weight >= 600 && weight - face.weight >= 200,
    fakeItalic: italic && !face.italic,
  };
}
