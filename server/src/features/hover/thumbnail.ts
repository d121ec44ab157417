import type { Analysis } from '../../analysis/analysis.js';
import { paintSwatch } from '../../paint/picture.js';
import { formatDp } from '../../platform/devices.js';
import { DEFAULT_STATE } from '../../resources/colors.js';
import { loadDrawable } from '../../resources/drawables/loader.js';
import type { Value } from '../../resources/theme.js';

const SIZE = { color: 16, picture: 96 };
/** VS Code cuts a hover off at 100,000 characters. */
const MAX_INLINE_LENGTH = 90_000;

/** A Markdown image of a drawable or colour, with the drawable's size. */
export function thumbnailOf(
  value: Value,
  { theme, device }: Analysis,
  toUri: (path: string) => string,
): string | undefined {
  const { drawable } = loadDrawable(value, theme, DEFAULT_STATE);
  if (!drawable || drawable.picture.kind === 'nothing') return undefined;
  const svg = paintSwatch(
    drawable,
    device,
    drawable.picture.kind === 'color' ? SIZE.color : SIZE.picture,
  );
  const inline = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
  const path =
    value.kind === 'resource' && drawable.picture.kind === 'image'
      ? value.variant?.origin?.path
      : undefined;
  const source =
    inline.length <= MAX_INLINE_LENGTH
      ? inline
      : path &&
        `${toUri(path).replace(/[()]/g, (bracket) => `%${bracket.charCodeAt(0).toString(16)}`)}|height=${SIZE.picture}`;
  const size =
    drawable.width > 0 && drawable.height > 0
      ? `${formatDp(drawable.width, device)} × ${formatDp(drawable.height, device)}`
      : '';
  return `${source ? `![preview](${source}) ` : ''}${size}`.trim();
}
