import { nameOf } from '../../../analysis/view-names.js';
import { FrameLayout } from '../../../engine/containers/frame-layout.js';
import {
  AXES,
  type Axis,
  type Box,
  leading,
  lengthOf,
  trailing,
} from '../../../engine/core/axis.js';
import { ViewGroup } from '../../../engine/core/view-group.js';
import type { View } from '../../../engine/core/view.js';
import { BoxIndex } from '../../box-index.js';
import type { RuleContext } from '../../rule-context.js';
import type { Report, Rule } from '../../rule.js';
import { type Ink, inkOf, isOpaque } from './ink.js';
import { Scene } from './scene.js';
import { firstFew, onDevice } from './wording.js';

const KINDS = ['android.view.ViewGroup', 'android.widget.CompoundButton'];
/** Material's icons leave 2dp of 24dp blank. */
const ICON_RIM = { share: 1 / 12, maxDp: 4 };

/** Ink, with the child of the common parent that it belongs to. */
type SiblingInk = Ink & { readonly sibling: View };

interface Overlap {
  readonly below: SiblingInk;
  readonly above: SiblingInk;
  readonly shared: Box;
}

function contains(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left &&
    outer.top <= inner.top &&
    outer.right >= inner.right &&
    outer.bottom >= inner.bottom
  );
}

/** Ink is worked out only for the few children whose boxes meet another's. */
function crowded(children: readonly View[]): View[] {
  // In a row or a column each child starts where the last one ends, which spares the index.
  const follows = (axis: Axis): boolean =>
    children.every(
      (child, index) =>
        index === 0 ||
        leading(child.frame, axis) >=
          Math.max(
            leading(children[index - 1].frame, axis),
            trailing(children[index - 1].frame, axis),
          ),
    );
  if (AXES.some(follows)) return [];
  const frames = new BoxIndex<View>(children.map(({ frame }) => frame));
  for (const child of children) frames.add(child.frame, child);
  return children.filter((child) => frames.find(child.frame, (other) => other !== child));
}

/** A group that covers its whole parent is another state of the screen: a loading or an error panel. */
function isPanel({ sibling }: SiblingInk, parent: ViewGroup): boolean {
  return (
    sibling instanceof ViewGroup &&
    isOpaque(sibling.background) &&
    contains(sibling.frame, parent.contentBounds)
  );
}

/** Views of one kind, stacked in a frame, that code can find: it shows one at a time. */
function areAlternatives(a: View, b: View): boolean {
  const isStacked =
    a.parent instanceof FrameLayout && (contains(a.frame, b.frame) || contains(b.frame, a.frame));
  // Texts put straight into a card were meant to follow each other.
  const isOneClass =
    a.lineage[0] === b.lineage[0] && !a.parent?.isA('androidx.cardview.widget.CardView');
  const isAlike = isOneClass || KINDS.some((kind) => a.isA(kind) && b.isA(kind));
  return isStacked && isAlike && a.id !== undefined && b.id !== undefined;
}

/** An icon's picture has a blank rim, which a text may enter unseen. */
function isInRim({ kind, box, view }: Ink, shared: Box): boolean {
  const rim = (axis: Axis): number =>
    Math.min(lengthOf(box, axis) * ICON_RIM.share, view.context.dp(ICON_RIM.maxDp));
  return kind === 'image' && AXES.some((axis) => lengthOf(shared, axis) <= rim(axis));
}

function spoils(below: SiblingInk, above: SiblingInk): boolean {
  if (areAlternatives(below.sibling, above.sibling)) return false;
  if (below.kind === 'glyphs') return true;
  // Text on a picture is a caption, unless it runs into the picture from outside with nothing behind it.
  const isBare = above.kind === 'glyphs' && !above.view.background && !above.sibling.background;
  return isBare && below.kind === 'image' && !contains(below.sibling.frame, above.box);
}

function overlapsAmong(children: readonly View[], parent: ViewGroup): Overlap[] {
  const tolerance = parent.context.dp(1);
  const isSeen = (shared: Box): boolean => AXES.every((axis) => lengthOf(shared, axis) > tolerance);
  const siblings = crowded(children).sort((a, b) => a.elevation - b.elevation);
  if (siblings.length === 0) return [];
  const frames = siblings.map(({ frame }) => frame);
  const texts = new BoxIndex<SiblingInk>(frames);
  const images = new BoxIndex<SiblingInk>(frames);
  const overlaps: Overlap[] = [];
  for (const sibling of siblings) {
    const inks = inkOf(sibling).map((ink) => ({ ...ink, sibling }));
    for (const above of inks) {
      if (isPanel(above, parent)) break;
      const accepts = (below: SiblingInk, shared: Box): boolean =>
        isSeen(shared) && !isInRim(below, shared) && spoils(below, above);
      const hit =
        texts.find(above.box, accepts) ??
        (above.kind === 'glyphs' ? images.find(above.box, accepts) : undefined);
      if (!hit) continue;
      overlaps.push({ below: hit.item, above, shared: hit.shared });
      break;
    }
    for (const ink of inks)
      if (ink.kind !== 'fill') (ink.kind === 'glyphs' ? texts : images).add(ink.box, ink);
  }
  return overlaps;
}

function describe(
  context: RuleContext,
  { below, above, shared }: Overlap,
  andOthers: string,
): Report {
  const [width, height] = AXES.map((axis) => Math.round(lengthOf(shared, axis)));
  const subject =
    above.view === above.sibling ? 'this view' : `${nameOf(above.view)}, inside this view,`;
  const deed =
    below.kind === 'glyphs'
      ? `covers the text of ${nameOf(below.view)}`
      : `has text that runs into ${nameOf(below.view)}`;
  return {
    range: context.rangeOf(above.sibling),
    message:
      `${onDevice(context)} ${subject} ${deed}, over ${context.dp(width)} × ${context.dp(height)} (${width} × ${height}px).` +
      `${andOthers} Make one of them end where the other starts.`,
    related: [{ range: context.rangeOf(below.view), message: 'Lies beneath' }],
  };
}

export const textOverlap: Rule = {
  id: 'TextOverlap',
  severity: 'warning',
  judgesBoxes: true,
  description:
    "A sibling's text, image or solid background covers the glyphs of a text, or a text runs into an image beside it. Boxes that overlap where nothing is drawn are left alone, and so is a caption on a picture.",
  *check(context) {
    for (const [parent, children] of Scene.of(context).families()) {
      if (children.length < 2) continue;
      const overlaps = overlapsAmong(children, parent).filter(
        ({ below, above }) => context.elementOf(below.sibling) !== context.elementOf(above.sibling),
      );
      for (const { fault, andOthers } of firstFew(overlaps))
        yield describe(context, fault, andOthers);
    }
  },
};
