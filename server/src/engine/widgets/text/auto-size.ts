import { toPixels } from '../../../resources/values/dimensions.js';
import type { Attributes } from '../../core/attributes.js';

const UNIFORM = 1;
const DEFAULT_RANGE_SP = { min: 12, max: 112 };

/** The sizes that an autosizing view may take, from the smallest. */
export interface SizeChoices {
  readonly count: number;
  at(index: number): number;
}

function readChoices(attributes: Attributes, prefix: string): SizeChoices | undefined {
  if (attributes.integer(`${prefix}:autoSizeTextType`, 0) !== UNIFORM) return undefined;
  const { device } = attributes;
  const presets = (attributes.array(`${prefix}:autoSizePresetSizes`) ?? [])
    .map((value) => (value.kind === 'dimension' ? Math.round(toPixels(value, device)) : 0))
    .filter((size) => size > 0)
    .sort((a, b) => a - b);
  if (presets.length > 0) return { count: presets.length, at: (index) => presets[index] };
  const sp = (amount: number): number => toPixels({ amount, unit: 'sp' }, device);
  const min = attributes.dimension(`${prefix}:autoSizeMinTextSize`, sp(DEFAULT_RANGE_SP.min));
  const max = attributes.dimension(`${prefix}:autoSizeMaxTextSize`, sp(DEFAULT_RANGE_SP.max));
  const step = attributes.dimension(`${prefix}:autoSizeStepGranularity`, 1);
  if (min <= 0 || max <= min || step <= 0) return undefined;
  return {
    count: Math.floor((max - min) / step) + 1,
    at: (index) => Math.round(min + index * step),
  };
}

export function readSizeChoices(
  attributes: Attributes,
  isCompat: boolean,
): SizeChoices | undefined {
  return (
    (isCompat ? readChoices(attributes, 'app') : undefined) ?? readChoices(attributes, 'android')
  );
}

/** The smallest size if none fits. */
export function largestFitting(choices: SizeChoices, fits: (size: number) => boolean): number {
  let [low, high] = [0, choices.count - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(choices.at(middle))) low = middle;
    else high = middle - 1;
  }
  return choices.at(low);
}
