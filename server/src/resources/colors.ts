import type { DataNode } from '../xml/data-tree.js';
import { NodeReader } from './node-reader.js';
import type { Theme, Value } from './theme.js';

/** The states that a view is in, without the `state_` prefix: `enabled`, `checked`. */
export type ViewState = readonly string[];

export const DEFAULT_STATE: ViewState = ['enabled', 'window_focused', 'accelerated'];

/** Colours are unsigned ARGB. */
export function alphaOf(color: number): number {
  return color >>> 24;
}

export function scaleAlpha(color: number, factor: number): number {
  const alpha = Math.max(0, Math.min(255, Math.round(alphaOf(color) * factor)));
  return ((alpha << 24) | (color & 0xffffff)) >>> 0;
}

/** Whether an `<item>` of a selector applies in a state. */
export function matchesState({ attributes }: DataNode, state: ViewState): boolean {
  for (const key in attributes) {
    const name = /:state_(\w+)$/.exec(key)?.[1];
    if (name && state.includes(name) !== (attributes[key]?.trim() === 'true')) return false;
  }
  return true;
}

/** The grey with a given CIE lightness, from 0 to 100. `lStar` is only used on near-greys. */
function withLightness(color: number, lightness: number): number {
  const luminance = lightness > 8 ? ((lightness + 16) / 116) ** 3 : lightness / 903.3;
  const level =
    255 * (luminance > 0.0031308 ? 1.055 * luminance ** (1 / 2.4) - 0.055 : 12.92 * luminance);
  const channels = [16, 8, 0].map((shift) => (color >> shift) & 0xff);
  const mean = 0.2126 * channels[0] + 0.7152 * channels[1] + 0.0722 * channels[2];
  const moved = channels.map((channel) =>
    Math.max(0, Math.min(255, Math.round(level + (channel - mean) * 0.7))),
  );
  return ((color & 0xff000000) | (moved[0] << 16) | (moved[1] << 8) | moved[2]) >>> 0;
}

/** A colour, or the colour that a state list or gradient gives in a state. */
export function resolveColor(
  value: Value,
  theme: Theme,
  state: ViewState,
  depth = 0,
): number | undefined {
  if (value.kind === 'color' || value.kind === 'integer') return value.amount >>> 0;
  if (value.kind !== 'resource' || !value.variant || depth > 8) return undefined;
  const { root } = theme.resources.tree(value.variant);
  return root && colorOfElement(root, theme, state, depth);
}

/** The colour that a `<selector>` or a `<gradient>` gives in a state. */
export function colorOfElement(
  root: DataNode,
  theme: Theme,
  state: ViewState,
  depth = 0,
): number | undefined {
  if (root.tag !== 'selector' && root.tag !== 'gradient') return undefined;
  const item =
    root.children.find((child) => matchesState(child, state)) ?? root.children.at(0) ?? root;
  const reader = new NodeReader(item, theme, state);
  const inner = reader.value('android:color') ?? reader.value('android:startColor');
  // A list inside a list gives its default colour, whatever the state.
  const color = inner && resolveColor(inner, theme, DEFAULT_STATE, depth + 1);
  if (color === undefined) return undefined;
  const lightness = reader.float('android:lStar', reader.float('app:lStar', -1));
  const alpha = reader.float('android:alpha', reader.float('app:alpha', 1));
  return scaleAlpha(lightness >= 0 ? withLightness(color, lightness) : color, alpha);
}
