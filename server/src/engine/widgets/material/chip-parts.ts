import { type Drawable, withTint } from '../../../resources/drawables/drawable.js';
import { float } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';

/** An icon at one end of a chip. Lengths are in pixels, not rounded. */
export interface ChipIcon {
  /** From the bottom up: a check mark may lie over the chip's own icon. */
  readonly layers: readonly Drawable[];
  readonly width: number;
  /** From the chip's end to the icon. */
  readonly offset: number;
}

/** What lies between one end of a chip and its text. */
interface ChipEnd {
  readonly length: number;
  readonly icon?: ChipIcon;
}

/** The older `…Enabled` counts only on the element itself, and only without `…Visible` beside it. */
function shownIcon(attributes: Attributes, name: string): Drawable | undefined {
  const { written } = attributes;
  const [visible, enabled] = [`app:${name}Visible`, `app:${name}Enabled`];
  const key = written.has(enabled) && !written.has(visible) ? enabled : visible;
  if (!attributes.boolean(key, false)) return undefined;
  const icon = attributes.drawable(`app:${name}`);
  return icon && withTint(icon, attributes.color(`app:${name}Tint`, undefined));
}

function sum(...lengths: number[]): number {
  return lengths.reduce((total, length) => float(total + length));
}

function chipEnd(
  attributes: Attributes,
  side: 'Start' | 'End',
  layers: Drawable[],
  width: number,
): ChipEnd {
  const padding = (name: string): number => attributes.dimension(`app:${name}Padding`, 0);
  const bare = sum(padding(`chip${side}`), padding(`text${side}`));
  if (layers.length === 0) return { length: bare };
  const iconName = side === 'Start' ? 'icon' : 'closeIcon';
  return {
    length: sum(bare, sum(padding(`${iconName}Start`), width, padding(`${iconName}End`))),
    icon: { layers, width, offset: padding(`chip${side}`) + padding(iconName + side) },
  };
}

export function readChipStart(attributes: Attributes): ChipEnd {
  const isChecked = attributes.state.includes('checked');
  const own = shownIcon(attributes, 'chipIcon');
  const mark = isChecked ? shownIcon(attributes, 'checkedIcon') : undefined;
  const size = attributes.dimension('app:chipIconSize', -1);
  // A checked chip goes by its check mark's size, even where the mark is hidden.
  const natural = (): number | undefined =>
    ((isChecked ? attributes.drawable('app:checkedIcon') : undefined) ?? own)?.width;
  const layers = [own, mark].filter((layer) => layer !== undefined);
  return chipEnd(attributes, 'Start', layers, size > 0 ? size : (natural() ?? size));
}

export function readChipEnd(attributes: Attributes): ChipEnd {
  const close = shownIcon(attributes, 'closeIcon');
  const size = attributes.dimension('app:closeIconSize', 0);
  return chipEnd(attributes, 'End', close ? [close] : [], size);
}
