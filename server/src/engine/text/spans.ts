import { densityOf } from '../../resources/values/dimensions.js';
import type { Device } from '../../platform/devices.js';
import type { Span, StyledText } from '../../resources/values/value.js';
import { float } from '../core/arithmetic.js';
import { systemTypeface } from './fonts/system-fonts.js';
import { BOLD, fontFor, ITALIC, styleOf, withStyle } from './fonts/typeface.js';
import { type ResolvedStyle, resolveStyle, type TextStyle } from './text-style.js';

/** What markup changes in the look of characters, apart from their size. */
interface Decoration {
  /** Downward, in pixels. */
  readonly baselineShift: number;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly isLink?: boolean;
  readonly color?: number;
  readonly background?: number;
}

/** Characters that the same markup covers. */
export interface StyleRun extends Decoration {
  readonly start: number;
  readonly end: number;
  readonly style: ResolvedStyle;
}

type Look = TextStyle & Decoration;

/** Past this many, working out what covers each stretch would take too long; the rest are ignored. */
const MAX_SPANS = 2000;

const NAMED_COLORS = new Map(
  Object.entries({
    black: 0x000000,
    gray: 0x888888,
    grey: 0x888888,
    white: 0xffffff,
    red: 0xff0000,
    green: 0x00ff00,
    blue: 0x0000ff,
    yellow: 0xffff00,
    cyan: 0x00ffff,
    magenta: 0xff00ff,
  }),
);

function parseColor(written: string | undefined): number | undefined {
  if (written === undefined) return undefined;
  if (/^#[\da-f]{8}$/i.test(written)) return parseInt(written.slice(1), 16);
  const isHex = /^#[\da-f]{6}$/i.test(written);
  const rgb = isHex ? parseInt(written.slice(1), 16) : NAMED_COLORS.get(written.toLowerCase());
  return 0xff000000 + (rgb ?? 0);
}

function inFamily(look: Look, family: string): Look {
  const { typeface } = look;
  return {
    ...look,
    typeface: withStyle(systemTypeface(family, typeface.assets), styleOf(typeface)),
  };
}

function applyFontTag(look: Look, { attributes }: Span, device: Device): Look {
  const size = parseInt(attributes.size ?? '');
  return {
    ...(attributes.face === undefined ? look : inFamily(look, attributes.face)),
    size: size >= 0 ? float(size * densityOf(device)) : look.size,
    color: parseColor(attributes.color ?? attributes.fgcolor) ?? look.color,
    background: parseColor(attributes.bgcolor) ?? look.background,
  };
}

function applySpan(look: Look, span: Span, device: Device): Look {
  const { typeface, size, baselineShift } = look;
  switch (span.tag) {
    case 'b':
    case 'i': {
      const added = span.tag === 'b' ? BOLD : ITALIC;
      return { ...look, typeface: withStyle(typeface, styleOf(typeface) | added) };
    }
    case 'big':
    case 'small':
      return { ...look, size: float(size * float(span.tag === 'big' ? 1.25 : 0.8)) };
    case 'sup':
    case 'sub': {
      const half = Math.trunc((fontFor(typeface).face.metrics().ascent * size) / 2);
      return { ...look, baselineShift: baselineShift + (span.tag === 'sup' ? -half : half) };
    }
    case 'tt':
      return inFamily(look, 'monospace');
    case 'u':
      return { ...look, underline: true };
    case 'strike':
      return { ...look, strike: true };
    case 'a':
      return span.attributes.href === undefined ? look : { ...look, underline: true, isLink: true };
    case 'font':
      return applyFontTag(look, span, device);
    default:
      return look;
  }
}

/** Cuts text wherever its markup starts or ends. Text with none, even empty text, is one run. */
export function styleRuns(
  { text, spans }: StyledText,
  style: ResolvedStyle,
  device: Device,
): StyleRun[] {
  if (!spans?.length || text === '')
    return [{ start: 0, end: text.length, style, baselineShift: 0 }];
  const applied = spans.slice(0, MAX_SPANS);
  const edges = applied
    .flatMap(({ start, end }) => [start, end])
    .filter((edge) => edge < text.length);
  const starts = [...new Set([0, ...edges])].sort((a, b) => a - b);
  return starts.map((start, index) => {
    const look = applied
      .filter((span) => span.start <= start && start < span.end)
      .reduce<Look>((outer, span) => applySpan(outer, span, device), {
        ...style,
        baselineShift: 0,
      });
    return { ...look, start, end: starts.at(index + 1) ?? text.length, style: resolveStyle(look) };
  });
}
