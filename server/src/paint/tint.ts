import type { Fill, Tint } from '../resources/drawables/drawable.js';
import { colorAttributes, type SvgWriter } from './svg-writer.js';

const SHIFTS = [24, 16, 8, 0];

/** Alpha, red, green and blue from 0 to 1. */
function channels(color: number): number[] {
  return SHIFTS.map((shift) => ((color >>> shift) & 0xff) / 255);
}

function blend(under: number[], over: number[], mode: string | undefined): number[] {
  const [alpha, tintAlpha] = [under[0], over[0]];
  const mix = (resultAlpha: number, channel: (own: number, tint: number) => number): number[] =>
    under.map((own, index) => (index === 0 ? resultAlpha : channel(own, over[index])));
  // These modes also colour what was transparent, so they work on channels weighted by alpha.
  const cover = (combine: (own: number, tint: number) => number): number[] => {
    const total = combine(alpha, tintAlpha);
    return mix(total, (own, tint) => total && combine(own * alpha, tint * tintAlpha) / total);
  };
  switch (mode) {
    case 'multiply':
      return mix(alpha * tintAlpha, (own, tint) => own * tint);
    case 'screen':
      return cover((own, tint) => own + tint - own * tint);
    case 'add':
      return cover((own, tint) => Math.min(1, own + tint));
    case 'src_over':
      return cover((own, tint) => tint + own * (1 - tintAlpha));
    case 'src_atop':
      return mix(alpha, (own, tint) => own + (tint - own) * tintAlpha);
    default:
      return mix(alpha * tintAlpha, (_own, tint) => tint);
  }
}

export function tintColor(color: number, tint: Tint | undefined): number {
  if (!tint) return color;
  const blended = blend(channels(color), channels(tint.color), tint.mode);
  return (
    blended.reduce(
      (all, channel, index) => all | (Math.round(channel * 255) << SHIFTS[index]),
      0,
    ) >>> 0
  );
}

export function tintFill(fill: Fill, tint: Tint | undefined): Fill {
  if (typeof fill === 'number') return tintColor(fill, tint);
  return tint
    ? {
        ...fill,
        stops: fill.stops.map((stop) => ({ ...stop, color: tintColor(stop.color, tint) })),
      }
    : fill;
}

/** Tints a bitmap, whose colours cannot be rewritten one by one. */
export function tintFilterAttribute(writer: SvgWriter, tint: Tint | undefined): string {
  if (!tint) return '';
  const operator =
    tint.mode === 'multiply'
      ? 'arithmetic" k1="1'
      : (tint.mode ?? 'src_in') === 'src_in'
        ? 'in'
        : 'atop';
  const steps = `<feFlood${colorAttributes('flood-color', tint.color)}/><feComposite in2="SourceGraphic" operator="${operator}"/>`;
  return ` filter="url(#${writer.define('filter', ` color-interpolation-filters="sRGB">${steps}`)})"`;
}
