import { float } from '../core/arithmetic.js';
import { BoundedCache } from './bounded-cache.js';
import type { Glyph, ShapedGlyph } from './fonts/glyphs.js';
import type { Font } from './fonts/typeface.js';
import { type Segment, splitSegments } from './segments.js';
import type { ResolvedStyle } from './text-style.js';

/** Larger glyphs are drawn as paths, off the pixel grid. */
const LARGEST_HINTED_SIZE = 256;
/** The size at which the ink of such a path is measured, to be scaled up afterwards. */
const PATH_SIZE = 64;
const WIDEST_SPACING_WITH_LIGATURES = 0.03;
const FAKE_BOLD_GROWTH = 1 / 34;
/** Android cuts nowhere inside a word; a word this long is cut here so that shaping stays cheap. */
const LONGEST_PIECE = 2000;
/** Letter spacing would break the joins of these scripts, and format characters get none. */
const UNSPACED = /[\p{Cc}\p{Cf}\p{Mn}\u0600-\u08ff\u0900-\u0aff]/u;

interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly font: Font;
  readonly x: number;
  readonly y: number;
}

const shapes = new BoundedCache<ShapedGlyph[]>(500_000);
const pieces = new BoundedCache<Piece>(1_000_000);

/** Font units to 64ths of a pixel, rounded away from zero as FreeType rounds. */
function toSubpixels(units: number, pixelsPerUnit: number): number {
  return Math.sign(units) * Math.floor(Math.abs(units) * pixelsPerUnit * 64 + 0.5);
}

function snap(subpixels: number): number {
  return Math.floor((subpixels + 32) / 64);
}

/** A word, a space or an ideograph, measured in pixels. Nothing kerns from one piece to the next. */
export class Piece {
  /** By UTF-16 unit. The first of a cluster has the whole cluster's. */
  readonly advances: number[];
  readonly segments: readonly Segment[];
  /** Only those of an app's own fonts, which are drawn as outlines. */
  readonly glyphs: PlacedGlyph[] = [];
  width = 0;
  inkLeft = Infinity;
  inkRight = -Infinity;
  /** Of the tallest and the deepest of its fonts. */
  ascent = 0;
  descent = 0;

  constructor(
    text: string,
    private readonly style: ResolvedStyle,
  ) {
    this.advances = new Array<number>(text.length).fill(0);
    this.segments = splitSegments(text, style);
    for (const { start, end, font } of this.segments) this.add(text.slice(start, end), start, font);
  }

  get overhangs(): boolean {
    return this.inkLeft < 0 || this.inkRight > this.width;
  }

  private add(text: string, start: number, font: Font): void {
    const { glyphWidth, size, scaleX, letterSpacing } = this.style;
    const source = font.face.source();
    const ligatures =
      Math.abs(letterSpacing) > WIDEST_SPACING_WITH_LIGATURES ? 'liga 0,clig 0,' : '';
    const features = ligatures + this.style.features;
    const shaped = shapes.get(`${font.face.id} ${features}\n${text}`, () =>
      source.shape(text, features),
    );
    const scale = glyphWidth / source.unitsPerEm;
    const shapingScale = (Math.trunc(size) * scaleX) / source.unitsPerEm;
    const fractional = (units: number): number =>
      Math.floor(units * shapingScale * 256 + 0.5) / 256;
    this.reach(font.face.metrics());
    const exactHalf = (letterSpacing * Math.trunc(size) * scaleX) / 2;
    let half = 0;
    shaped.forEach(({ glyph, cluster, kerning, xOffset, yOffset }, index) => {
      if (shaped[index - 1]?.cluster !== cluster) {
        // The gap between two clusters is added in one step, which decides some ceilings.
        const own = letterSpacing !== 0 && !UNSPACED.test(text[cluster]) ? exactHalf : 0;
        this.advances[start + cluster] = float(2 * own);
        this.width = float(this.width + (half + own));
        half = own;
      }
      const x = float(this.width + fractional(xOffset));
      this.addInk(glyph, font, scale, x);
      if (font.face.drawing.kind === 'outlines')
        this.glyphs.push({ glyph, font, x, y: -fractional(yOffset) });
      this.advance(start + cluster, this.advanceOf(glyph, font, scale) + fractional(kerning));
    });
    this.width = float(this.width + half);
  }

  private advanceOf({ advance, origin }: Glyph, font: Font, scale: number): number {
    if (font.fakeItalic || this.style.size > LARGEST_HINTED_SIZE)
      return Math.floor(advance * scale * 256 + 0.5) / 256;
    return snap(toSubpixels(advance + origin, scale)) - snap(toSubpixels(origin, scale));
  }

  private addInk(glyph: Glyph, font: Font, scale: number, x: number): void {
    const parts = font.fakeItalic ? font.face.source().slantedInk(glyph) : glyph.parts;
    const { size } = this.style;
    const pixel = size > LARGEST_HINTED_SIZE ? size / PATH_SIZE : 1;
    const growth = font.fakeBold ? (size / pixel) * FAKE_BOLD_GROWTH : 0;
    for (const { left, right, offset } of parts) {
      const shift = snap(toSubpixels(offset, scale / pixel));
      const from = (Math.floor(toSubpixels(left, scale / pixel) / 64) + shift) * pixel;
      const to = (Math.ceil(toSubpixels(right, scale / pixel) / 64 + growth) + shift) * pixel;
      this.inkLeft = Math.min(this.inkLeft, float(x + from));
      this.inkRight = Math.max(this.inkRight, float(x + to));
    }
  }

  private advance(offset: number, by: number): void {
    this.advances[offset] = float(this.advances[offset] + by);
    this.width = float(this.width + by);
  }

  private reach({ ascent, descent }: { ascent: number; descent: number }): void {
    this.ascent = Math.max(this.ascent, float(ascent * this.style.size));
    this.descent = Math.max(this.descent, float(descent * this.style.size));
  }
}

function standsAlone(unit: number): boolean {
  return unit === 0x20 || unit === 0x9 || (unit >= 0x2000 && unit <= 0x200a) || unit === 0x3000;
}

/** Where the piece that starts at `start` ends. */
export function pieceEnd(text: string, start: number, limit: number): number {
  if (standsAlone(text.charCodeAt(start))) return start + 1;
  const last = Math.min(limit, start + LONGEST_PIECE);
  for (let end = start + 1; end < last; end++) {
    const unit = text.charCodeAt(end);
    if (standsAlone(unit) || (unit >= 0x3400 && unit <= 0x9fff)) return end;
  }
  return last;
}

export function measurePiece(text: string, style: ResolvedStyle): Piece {
  return pieces.get(style.key + text, () => new Piece(text, style));
}
