import type { RuleContext } from '../../rule-context.js';

/** Of several siblings with one fault, this many are marked. */
const MAX_SIBLINGS = 3;

/** How each message opens: `On a 411 × 914dp screen (font scale 1.3, de)`. */
export function onDevice({ analysis: { device } }: RuleContext): string {
  const [width, height] = [device.width, device.height].map((it) =>
    Math.round((it * 160) / device.dpi),
  );
  const direction = device.rtl ? ', right to left' : '';
  return `On a ${width} × ${height}dp screen (font scale ${device.fontScale}, ${device.locale}${direction})`;
}

/** `20dp (53px)`. */
export function length(context: RuleContext, pixels: number): string {
  return `${context.dp(pixels)} (${pixels}px)`;
}

/** The first few of a parent's children that share a fault. The last of them speaks for the rest. */
export function firstFew<Fault>(faults: readonly Fault[]): { fault: Fault; andOthers: string }[] {
  const others = faults.length - MAX_SIBLINGS;
  return faults.slice(0, MAX_SIBLINGS).map((fault, index) => ({
    fault,
    andOthers:
      others > 0 && index === MAX_SIBLINGS - 1 ? ` The same goes for ${others} more after it.` : '',
  }));
}
