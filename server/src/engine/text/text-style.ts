import { float } from '../core/arithmetic.js';
import type { VerticalMetrics } from './fonts/glyphs.js';
import { type Font, fontFor, type Typeface } from './fonts/typeface.js';

/** All that decides how much room characters take. */
export interface TextStyle {
  readonly typeface: Typeface;
  /** In pixels. */
  readonly size: number;
  /** In em. */
  readonly letterSpacing: number;
  readonly scaleX: number;
  /** As `android:fontFeatureSettings`. */
  readonly features: string;
}

/** A style with its font chosen. */
export interface ResolvedStyle extends TextStyle {
  readonly font: Font;
  /** Equal for styles that measure alike. */
  readonly key: string;
  /** The letter spacing in pixels. */
  readonly spacing: number;
  /** The width of the em that glyphs are scaled to. */
  readonly glyphWidth: number;
}

export function resolveStyle(style: TextStyle): ResolvedStyle {
  const { typeface, size, letterSpacing, scaleX, features } = style;
  const font = fontFor(typeface);
  const { weight, italic } = typeface;
  const key = `${font.face.id} ${weight} ${+italic} ${size} ${letterSpacing} ${scaleX} ${features}\n`;
  // Glyphs are measured at whole sizes: the size is cut down, and the stretched one rounded.
  const spacing = float(float(letterSpacing * Math.trunc(size)) * scaleX);
  const glyphWidth = roundHalfUp(Math.trunc(size) * scaleX);
  return { typeface, size, letterSpacing, scaleX, features, font, key, spacing, glyphWidth };
}

/** Java's `Math.round` of a float. */
export function roundHalfUp(value: number): number {
  return Math.floor(float(value) + 0.5);
}

/** In whole pixels, as Android's `getFontMetricsInt`. */
export function fontMetrics({ typeface, size }: TextStyle): VerticalMetrics {
  const { top, ascent, descent, bottom } = fontFor(typeface).face.metrics();
  return {
    top: Math.ceil(float(top * size)),
    ascent: 0 - roundHalfUp(-ascent * size),
    descent: roundHalfUp(descent * size),
    bottom: Math.ceil(float(bottom * size)),
  };
}
