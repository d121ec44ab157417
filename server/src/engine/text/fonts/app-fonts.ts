import type { Assets } from '../../../platform/assets.js';
import { DEFAULT_STATE } from '../../../resources/colors.js';
import { NodeReader } from '../../../resources/node-reader.js';
import type { Variant } from '../../../resources/source.js';
import type { Theme, Value } from '../../../resources/theme.js';
import type { DataNode } from '../../../xml/data-tree.js';
import { FontFile } from './font-file.js';
import { type FontFace, nearestFace, type Typeface } from './typeface.js';

const facesByVariant = new WeakMap<Variant, Map<string, FontFace | undefined>>();
let openedFaces = 0;

/** Each setting of a font's axes holds a copy of its file. */
const MAX_INSTANCES = 32;

function readFace(variant: Variant, variations: string, index: number): FontFace | undefined {
  const { content } = variant;
  const bytes = content.kind === 'file' ? content.files.readBytes(content.path) : undefined;
  const file = bytes && new FontFile(bytes, variations, index);
  const metrics = file?.metrics;
  if (!file || !metrics) return undefined;
  const face: FontFace = {
    id: `app${openedFaces++}`,
    ...file.style,
    drawing: { kind: 'outlines' },
    source: () => file,
    metrics: () => metrics,
    axes: variations === '' ? file.axes : [],
    vary: (settings) => openFace(variant, `${variations},${settings}`, index) ?? face,
  };
  return face;
}

function openFace(variant: Variant, variations = '', index = 0): FontFace | undefined {
  let faces = facesByVariant.get(variant);
  if (!faces || faces.size > MAX_INSTANCES)
    facesByVariant.set(variant, (faces = new Map<string, FontFace | undefined>()));
  const key = `${index} ${variations}`;
  if (!faces.has(key)) faces.set(key, readFace(variant, variations, index));
  return faces.get(key);
}

function variantOf(value: Value | undefined): Variant | undefined {
  return value?.kind === 'resource' ? value.variant : undefined;
}

/** A `<font>` of a family file. The framework reads its `android:` attributes, AppCompat both. */
function readMember(node: DataNode, theme: Theme, isCompat: boolean): FontFace[] {
  const reader = new NodeReader(node, theme, DEFAULT_STATE);
  const key = (name: string): string =>
    isCompat && reader.has(`app:${name}`) ? `app:${name}` : `android:${name}`;
  const variant = variantOf(reader.value(key('font')));
  const variations = reader.string(key('fontVariationSettings'));
  const face = variant && openFace(variant, variations, reader.integer(key('ttcIndex'), 0));
  if (!face) return [];
  const weight = reader.integer(key('fontWeight'), isCompat ? 400 : face.weight);
  const slant = reader.enumName(key('fontStyle'));
  const italic = slant === undefined ? !isCompat && face.italic : slant === 'italic';
  return [{ ...face, weight, italic }];
}

/** A font of `res/font`. Nothing for one that is downloaded or cannot be read. */
export function appTypeface(
  value: Value,
  theme: Theme,
  assets: Assets,
  isCompat: boolean,
): Typeface | undefined {
  const variant = variantOf(value);
  if (!variant) return undefined;
  const { root } = theme.resources.tree(variant);
  const faces = root
    ? root.children.flatMap((node) => readMember(node, theme, isCompat))
    : [openFace(variant) ?? []].flat();
  if (faces.length === 0) return undefined;
  const { weight, italic } = nearestFace(faces, 400, false);
  return { faces, baseWeight: weight, weight, italic, assets };
}
