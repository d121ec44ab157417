import { childrenNamed } from '../../xml/data-tree.js';
import type { NodeReader } from '../node-reader.js';
import {
  addEdges,
  combineEdges,
  type Drawable,
  type Edges,
  edgesFrom,
  EMPTY_DRAWABLE,
  type Layer,
  NO_EDGES,
  unlessZero,
} from './drawable.js';

/** Loads the drawable that an element names or holds. */
export type InnerLoader = (holder: NodeReader) => Drawable | undefined;

/** Reads `left`…`bottom` or `paddingLeft`…; `start` and `end` take the place of a side. */
function readSides(reader: NodeReader, key: (side: string) => string, fallback: Edges): Edges {
  const [start, end] = reader.device.rtl ? ['Right', 'Left'] : ['Left', 'Right'];
  return edgesFrom((side) => {
    const absolute = reader.pixelOffset(key(side), fallback[side.toLowerCase() as keyof Edges]);
    const relative = side === start ? 'Start' : side === end ? 'End' : undefined;
    return relative ? reader.pixelOffset(key(relative), absolute) : absolute;
  });
}

function extent(layers: readonly Layer[], size: 'width' | 'height'): number {
  const [before, after] =
    size === 'width' ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  return layers.reduce((largest, layer) => {
    const own = layer[size] < 0 ? layer.drawable[size] : layer[size];
    return own < 0 ? largest : Math.max(largest, own + layer.insets[before] + layer.insets[after]);
  }, -1);
}

/** A `layer-list`, `ripple` or `transition`. */
export function readLayers(list: NodeReader, loadInner: InnerLoader): Drawable {
  const { tag } = list.node;
  const nested =
    (list.enumName('android:paddingMode') ?? (tag === 'ripple' ? 'stack' : 'nest')) === 'nest';
  let padding = NO_EDGES;
  const layers = childrenNamed(list.node, 'item').map((node): Layer => {
    const item = list.at(node);
    const drawable = loadInner(item) ?? EMPTY_DRAWABLE;
    const own = readSides(item, (side) => `android:${side.toLowerCase()}`, NO_EDGES);
    const insets = nested ? addEdges(own, padding) : own;
    const added = drawable.padding ?? NO_EDGES;
    padding = nested ? addEdges(padding, added) : combineEdges(padding, added, Math.max);
    const [width, height] = [
      item.pixelSize('android:width', -1),
      item.pixelSize('android:height', -1),
    ];
    return {
      id: item.id('android:id'),
      drawable,
      insets,
      width,
      height,
      gravity: item.integer('android:gravity', 0),
    };
  });
  const shown =
    tag === 'transition'
      ? layers.slice(0, 1)
      : layers.filter(({ id }) => tag !== 'ripple' || id !== 'android:mask');
  return {
    width: extent(layers, 'width'),
    height: extent(layers, 'height'),
    padding: unlessZero(readSides(list, (side) => `android:padding${side}`, padding)),
    picture: { kind: 'layers', layers: shown },
  };
}

/** The layers of a launcher icon are half as large again as the part that shows. */
export function readAdaptiveIcon(icon: NodeReader, loadInner: InnerLoader): Drawable {
  const parts = ['background', 'foreground'].flatMap((tag) => {
    const holder = icon.child(tag);
    return (holder && loadInner(holder)) ?? [];
  });
  const shown = (size: 'width' | 'height'): number =>
    Math.trunc(Math.fround(Math.max(-1, ...parts.map((part) => part[size])) * Math.fround(2 / 3)));
  const layers = parts.map((inner): Layer => {
    const picture = {
      kind: 'inset',
      inner,
      insets: NO_EDGES,
      shares: edgesFrom(() => -0.25),
    } as const;
    return {
      drawable: { ...EMPTY_DRAWABLE, picture },
      insets: NO_EDGES,
      width: -1,
      height: -1,
      gravity: 0,
    };
  });
  return {
    width: shown('width'),
    height: shown('height'),
    picture: { kind: 'layers', layers, mask: 'circle' },
  };
}
