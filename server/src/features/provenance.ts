import type { Trace } from '../engine/core/attributes.js';
import { resolveColor, DEFAULT_STATE } from '../resources/colors.js';
import { fileNameOf, parentOf } from '../resources/file-system.js';
import type { Origin } from '../resources/source.js';
import type { Hop, Theme, Value } from '../resources/theme.js';
import { roundToPixelSize, toPixels } from '../resources/values/dimensions.js';
import {
  formatColor,
  formatLiteral,
  formatReference,
  formatThemeAttribute,
} from '../resources/values/value.js';

/** `values-night/colors.xml`. */
function shortPath({ path }: Origin): string {
  return `${fileNameOf(parentOf(path))}/${fileNameOf(path)}`;
}

/** A resolved value as plain text: `16dp (42px)`, `#FF3355`, `"Save"`. */
export function describeValue(value: Value, theme: Theme): string {
  switch (value.kind) {
    case 'dimension':
      return `${formatLiteral(value)}${value.unit === 'px' ? '' : ` (${roundToPixelSize(toPixels(value, theme.resources.device))}px)`}`;
    case 'resource': {
      const color =
        value.reference.type === 'color' ? resolveColor(value, theme, DEFAULT_STATE) : undefined;
      return color === undefined ? formatReference(value.reference) : formatColor(color);
    }
    case 'missing':
      return `nothing: ${formatReference(value.reference)} ${value.cyclic ? 'refers to itself' : 'was not found'}`;
    case 'unset':
      return `nothing: the theme does not set ${formatThemeAttribute(value.key)}`;
    default:
      return formatLiteral(value);
  }
}

export function describeHop(hop: Hop): string {
  if ('item' in hop) return `${formatThemeAttribute(hop.key)} in ${hop.item.owner.name}`;
  const { origin } = hop.variant;
  return `${formatReference(hop.reference)} ${origin ? `in ${shortPath(origin)}` : '(built in)'}`;
}

/** The style and the references that a value came through; nothing for a literal on the element. */
export function describeSource({ item, hops }: Trace): string | undefined {
  return (
    [...(item ? [`style ${item.owner.name}`] : []), ...hops.map(describeHop)].join(' → ') ||
    undefined
  );
}
