import { childrenNamed } from '../../xml/data-tree.js';
import { matchesState } from '../colors.js';
import type { NodeReader } from '../node-reader.js';
import {
  addEdges,
  combineEdges,
  type Drawable,
  edgesFrom,
  EMPTY_DRAWABLE,
  NO_EDGES,
  type Picture,
  unlessZero,
} from './drawable.js';
import type { InnerLoader } from './layers.js';

const GRAVITY_LEFT = 3;

function wrap({ width, height, padding, opticalInsets }: Drawable, picture: Picture): Drawable {
  return { width, height, padding, opticalInsets, picture };
}

export function readInset(reader: NodeReader, loadInner: InnerLoader): Drawable {
  const inner = loadInner(reader) ?? EMPTY_DRAWABLE;
  const keyOf = (side: string): string =>
    reader.has(`android:inset${side}`) ? `android:inset${side}` : 'android:inset';
  const insets = edgesFrom((side) => reader.pixelOffset(keyOf(side), 0));
  const shares = edgesFrom((side) => reader.fraction(keyOf(side), 0));
  const grow = (size: number, share: number, pixels: number): number =>
    size < 0 || share >= 1 ? -1 : Math.trunc(Math.fround(size / Math.fround(1 - share))) + pixels;
  return {
    width: grow(inner.width, shares.left + shares.right, insets.left + insets.right),
    height: grow(inner.height, shares.top + shares.bottom, insets.top + insets.bottom),
    padding: inner.padding ? addEdges(inner.padding, insets) : unlessZero(insets),
    opticalInsets: unlessZero(addEdges(inner.opticalInsets ?? NO_EDGES, insets)),
    picture: { kind: 'inset', inner, insets, shares },
  };
}

export function readClip(reader: NodeReader, loadInner: InnerLoader): Drawable {
  const inner = loadInner(reader) ?? EMPTY_DRAWABLE;
  const vertical = reader.integer('android:clipOrientation', 1) === 2;
  return wrap(inner, {
    kind: 'clip',
    inner,
    vertical,
    gravity: reader.integer('android:gravity', GRAVITY_LEFT),
  });
}

export function readScale(reader: NodeReader, loadInner: InnerLoader): Drawable {
  const inner = loadInner(reader) ?? EMPTY_DRAWABLE;
  const share = (key: string): number => parseFloat(reader.string(key) ?? '') / 100 || 0;
  const shares = [share('android:scaleWidth'), share('android:scaleHeight')] as const;
  const level = reader.integer('android:level', undefined);
  const gravity = reader.integer('android:scaleGravity', GRAVITY_LEFT);
  return {
    ...wrap(inner, { kind: 'scale', inner, shares, gravity }),
    level: level && level / 10_000,
  };
}

export function readRotate(reader: NodeReader, loadInner: InnerLoader): Drawable {
  const inner = loadInner(reader) ?? EMPTY_DRAWABLE;
  const degrees = [
    reader.float('android:fromDegrees', 0),
    reader.float('android:toDegrees', 360),
  ] as const;
  const pivot = [
    reader.fraction('android:pivotX', 0.5),
    reader.fraction('android:pivotY', 0.5),
  ] as const;
  return wrap(inner, { kind: 'rotate', inner, degrees, pivot });
}

/** A `selector`, `animated-selector`, `level-list` or `animation-list`: one item shows, and all share their padding. */
export function readChoice(reader: NodeReader, loadInner: InnerLoader): Drawable {
  const nodes = childrenNamed(reader.node, 'item');
  const drawables = nodes.map((node) => loadInner(reader.at(node)) ?? EMPTY_DRAWABLE);
  const applies = (index: number): boolean =>
    matchesState(nodes[index], reader.state) &&
    reader.at(nodes[index]).integer('android:minLevel', 0) <= 0;
  const current = drawables.find((_, index) => applies(index)) ?? EMPTY_DRAWABLE;
  const largest = (size: 'width' | 'height'): number =>
    drawables.reduce((most, item) => Math.max(most, item[size]), -1);
  const constantSize = reader.boolean('android:constantSize', false);
  const paddings = drawables.map(({ padding }) => padding ?? NO_EDGES);
  const widest = paddings.reduce(
    (most, padding) => combineEdges(most, padding, Math.max),
    NO_EDGES,
  );
  return {
    ...current,
    width: constantSize ? largest('width') : current.width,
    height: constantSize ? largest('height') : current.height,
    padding: reader.boolean('android:variablePadding', false)
      ? current.padding
      : unlessZero(widest),
  };
}
