import { nameOf } from '../../analysis/view-names.js';
import { type Axis, bothSides, lengthOf, sizeName } from '../../engine/core/axis.js';
import {
  AT_MOST,
  EXACTLY,
  MATCH_PARENT,
  type MeasureSpec,
  specMode,
  specSize,
} from '../../engine/core/measure-spec.js';
import { ViewGroup } from '../../engine/core/view-group.js';
import type { View } from '../../engine/core/view.js';
import { dp, type Explainer } from './explainer.js';
import { explainersOf } from './index.js';

function firstAnswer(
  container: View | undefined,
  ask: (explainer: Explainer, container: ViewGroup) => string | undefined,
): string | undefined {
  return explainersOf(container)
    .map((explainer) => ask(explainer, container as ViewGroup))
    .find((answer) => answer !== undefined);
}

export function describeSpec(view: View, spec: MeasureSpec): string {
  const size = `${dp(view, specSize(spec))} (${specSize(spec)}px)`;
  return specMode(spec) === EXACTLY
    ? `exactly ${size}`
    : specMode(spec) === AT_MOST
      ? `at most ${size}`
      : 'unspecified';
}

function whyMinimum(view: View, axis: Axis): string | undefined {
  const size = lengthOf(view.bounds, axis);
  const key = axis === 'horizontal' ? 'android:minWidth' : 'android:minHeight';
  const trace =
    size > 0 && view.attributes.pixelSize(key, -1) === size
      ? view.attributes.trace(key)
      : undefined;
  if (trace)
    return `its ${key.slice('android:'.length)}${trace.item ? `, from the style ${trace.item.owner.name}` : ''}`;
  return size > 0 && view.background?.[sizeName(axis)] === size
    ? `the ${sizeName(axis)} of its background`
    : undefined;
}

function contentOf(view: View, axis: Axis): string {
  if (view.isA('android.widget.TextView')) return 'text';
  if (view.isA('android.widget.ImageView')) return 'image';
  const children =
    view instanceof ViewGroup ? view.children.filter((child) => child.source && !child.isGone) : [];
  const inside = lengthOf(view.contentBounds, axis);
  const largest = children.find(
    (child) => lengthOf(child.bounds, axis) + bothSides(child.params.margins, axis) === inside,
  );
  return largest ? nameOf(largest) : children.length > 0 ? 'children' : 'content';
}

function whyWrapped(view: View, axis: Axis): string {
  const size = lengthOf(view.bounds, axis);
  const spec = view.spec(axis);
  const minimum = whyMinimum(view, axis);
  if (minimum) return `wrap_content, held at ${minimum}`;
  if (specMode(spec) === AT_MOST && specSize(spec) === size)
    return `wrap_content, taking all of the ${dp(view, size)} offered`;
  if (specMode(spec) === EXACTLY && view.parent && !(view instanceof ViewGroup))
    return `wrap_content, settled at this size by ${nameOf(view.parent)}`;
  const padding = bothSides(view.padding, axis);
  return `wrap_content: ${dp(view, size - padding)} of ${contentOf(view, axis)}${padding ? ` and ${dp(view, padding)} of padding` : ''}`;
}

function whyMatched(view: View, parent: ViewGroup, axis: Axis): string {
  const [size, outer] = [lengthOf(view.bounds, axis), lengthOf(parent.bounds, axis)];
  if (specMode(view.spec(axis)) !== EXACTLY)
    return `match_parent, but ${nameOf(parent)} has no fixed ${sizeName(axis)} to match, so it acts as wrap_content`;
  const [padding, margins] = [
    bothSides(parent.padding, axis),
    bothSides(view.params.margins, axis),
  ];
  const taken = [
    [padding, 'of padding'],
    [margins, 'of margins'],
    [outer - padding - margins - size, 'that other views take'],
  ] as const;
  const parts = taken
    .filter(([pixels]) => pixels > 0)
    .map(([pixels, what]) => `${dp(view, pixels)} ${what}`);
  return `match_parent: the ${dp(view, outer)} of ${nameOf(parent)}${parts.length > 0 ? `, less ${parts.join(' and ')}` : ''}`;
}

/** Why a view has its size on an axis: its parent's reason if it had one, else the view's own. */
export function whySize(view: View, axis: Axis): string {
  const own = firstAnswer(view.parent, (explainer, parent) => explainer.size?.(parent, view, axis));
  if (own !== undefined || !view.parent) return own ?? '';
  const asked = view.params.size(axis);
  if (asked < 0)
    return asked === MATCH_PARENT ? whyMatched(view, view.parent, axis) : whyWrapped(view, axis);
  const key = `layout_${sizeName(axis)}`;
  const trace = view.params.attributes.trace(`android:${key}`);
  const written = `${key} is ${trace?.written.trim() ?? dp(view, asked)}${trace?.item ? `, from the style ${trace.item.owner.name}` : ''}`;
  return asked === lengthOf(view.bounds, axis)
    ? written
    : `${written}, but ${nameOf(view.parent)} gives it ${dp(view, lengthOf(view.bounds, axis))}`;
}

export function whyPlace(view: View): string {
  const own = firstAnswer(view.parent, (explainer, parent) => explainer.place?.(parent, view));
  return (
    own ??
    `${dp(view, view.left)} from the left of ${view.parent ? nameOf(view.parent) : 'its parent'}, ${dp(view, view.top)} from its top`
  );
}

/** What an attribute came to in the layout: a weight's share, a percentage's length, a cell. */
export function outcomeOf(view: View, key: string): string | undefined {
  const own =
    firstAnswer(view.parent, (explainer, parent) =>
      explainer.childAttribute?.(parent, view, key),
    ) ?? firstAnswer(view, (explainer, container) => explainer.ownAttribute?.(container, key));
  const axis =
    key === 'android:layout_width'
      ? 'horizontal'
      : key === 'android:layout_height'
        ? 'vertical'
        : undefined;
  return own ?? (axis && `${dp(view, lengthOf(view.bounds, axis))}: ${whySize(view, axis)}`);
}
