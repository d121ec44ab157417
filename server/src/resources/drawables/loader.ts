import type { ImageFact } from '../../platform/facts.js';
import { resolveColor, type ViewState } from '../colors.js';
import { NodeReader } from '../node-reader.js';
import { ANY_DENSITY, NO_DENSITY } from '../qualifiers.js';
import type { Variant } from '../source.js';
import type { Theme, Value } from '../theme.js';
import { formatReference, type Reference } from '../values/value.js';
import {
  colorDrawable,
  combineEdges,
  type Drawable,
  type Edges,
  EMPTY_DRAWABLE,
  type ImageFile,
  NO_EDGES,
  type Picture,
  unlessZero,
  withTint,
} from './drawable.js';
import { readImageFile } from './image-file.js';
import { type InnerLoader, readAdaptiveIcon, readLayers } from './layers.js';
import { readShape } from './shape.js';
import { readVector } from './vector.js';
import { readChoice, readClip, readInset, readRotate, readScale } from './wrappers.js';

/** Bounds the work for drawables that hold one another many times over. */
const MAX_PARTS = 5_000;
const MAX_DEPTH = 40;

interface LoadedDrawable {
  readonly drawable?: Drawable;
  /** What could not be read, the drawable itself or a part of it. */
  readonly problem?: string;
}

function readBitmap(reader: NodeReader, loadInner: InnerLoader): Drawable {
  const image = loadInner(reader) ?? EMPTY_DRAWABLE;
  const alpha = reader.float('android:alpha', undefined);
  if (image.picture.kind !== 'image') return { ...image, alpha };
  const tiled = (reader.enumName('android:tileMode') ?? 'disabled') !== 'disabled';
  return {
    ...image,
    alpha,
    picture: { ...image.picture, gravity: reader.integer('android:gravity', undefined), tiled },
  };
}

const READERS = new Map<string, (reader: NodeReader, loadInner: InnerLoader) => Drawable>([
  ['shape', readShape],
  ['vector', readVector],
  ['color', (reader) => colorDrawable(reader.color('android:color') ?? 0)],
  ['bitmap', readBitmap],
  ['nine-patch', readBitmap],
  ['animated-image', readBitmap],
  ['layer-list', readLayers],
  ['ripple', readLayers],
  ['transition', readLayers],
  ['adaptive-icon', readAdaptiveIcon],
  ['selector', readChoice],
  ['animated-selector', readChoice],
  ['level-list', readChoice],
  ['animation-list', readChoice],
  ['inset', readInset],
  ['clip', readClip],
  ['scale', readScale],
  ['rotate', readRotate],
  ['animated-rotate', readRotate],
  ['animated-vector', (reader, loadInner) => loadInner(reader) ?? EMPTY_DRAWABLE],
]);

const loadedByTheme = new WeakMap<Theme, Map<string, LoadedDrawable>>();
const imageFiles = new WeakMap<Variant, ImageFile | undefined>();

/** The drawable that a colour or a resource gives in a theme and state. */
export function loadDrawable(value: Value, theme: Theme, state: ViewState): LoadedDrawable {
  if (value.kind === 'color') return { drawable: colorDrawable(value.amount) };
  if (value.kind !== 'resource') return {};
  const loaded = loadedByTheme.get(theme) ?? new Map<string, LoadedDrawable>();
  loadedByTheme.set(theme, loaded);
  const key = `${formatReference(value.reference)} ${state.join()}`;
  let result = loaded.get(key);
  if (!result) {
    const loader = new Loader(theme, state);
    result = { drawable: loader.load(value), problem: loader.problem };
    loaded.set(key, result);
  }
  return result;
}

class Loader {
  problem?: string;
  private parts = 0;
  private readonly open: Variant[] = [];

  constructor(
    private readonly theme: Theme,
    private readonly state: ViewState,
  ) {}

  load(value: Value): Drawable | undefined {
    if (value.kind === 'missing') return this.fail(value.reference, 'it does not exist');
    if (value.kind !== 'resource' || value.reference.type === 'color') {
      const color = resolveColor(value, this.theme, this.state);
      if (color !== undefined || value.kind !== 'resource')
        return color === undefined ? undefined : colorDrawable(color);
    }
    const { reference, variant } = value;
    if (!variant || !['drawable', 'mipmap', 'color', 'raw', 'anim', 'xml'].includes(reference.type))
      return undefined;
    if (this.open.includes(variant)) return this.fail(reference, 'it contains itself');
    if (this.open.length > MAX_DEPTH) return this.fail(reference, 'it is nested too deeply');
    this.open.push(variant);
    const drawable = this.loadVariant(reference, variant);
    this.open.pop();
    return drawable && { ...drawable, name: reference.name };
  }

  private fail(reference: Reference, reason: string): Drawable {
    this.problem ??= `${formatReference(reference)} cannot be drawn: ${reason}`;
    return EMPTY_DRAWABLE;
  }

  private loadVariant(reference: Reference, variant: Variant): Drawable | undefined {
    const { content } = variant;
    const artwork: Picture = { kind: 'artwork', name: reference.name, state: this.state };
    if (content.kind === 'name') return { ...EMPTY_DRAWABLE, picture: artwork };
    if (content.kind === 'image')
      return this.scaled(content.image, patchOf(content.image), variant, artwork);
    if (content.kind === 'file' && !/\.a?xml$/i.test(content.path)) {
      if (!imageFiles.has(variant)) {
        const bytes = content.files.readBytes(content.path);
        imageFiles.set(variant, bytes && readImageFile(bytes, /\.9\.png$/i.test(content.path)));
      }
      const file = imageFiles.get(variant);
      if (!file) return this.fail(reference, 'the image file is broken');
      return this.scaled(file, file.ninePatch ?? {}, variant, { kind: 'image', file });
    }
    const { root, problem = '' } = this.theme.resources.tree(variant);
    if (!root) return this.fail(reference, problem);
    return this.read(
      new NodeReader(root, this.theme, this.state),
      reference,
      variant.origin ? undefined : artwork,
    );
  }

  /** `artwork` stands in for a built-in vector, of which only the size is kept. */
  private read(reader: NodeReader, reference: Reference, artwork?: Picture): Drawable {
    const { tag } = reader.node;
    if (++this.parts > MAX_PARTS) return this.fail(reference, 'it has too many parts');
    const read = READERS.get(tag);
    if (!read) return this.fail(reference, `<${tag}> is not a drawable that Plumbline knows`);
    const drawable = read(reader, (holder) => {
      const named = holder.value('android:drawable') ?? holder.value('android:src');
      if (named) return this.load(named);
      const held = holder.node.children.find((child) => READERS.has(child.tag));
      const inner = holder.inline('android:drawable') ?? (held && holder.at(held));
      return inner && this.read(inner, reference, artwork);
    });
    return {
      ...withTint(drawable, reader.color('android:tint'), reader.enumName('android:tintMode')),
      ...(tag === 'vector' && artwork && { picture: artwork }),
      autoMirrored: reader.boolean('android:autoMirrored', drawable.autoMirrored),
    };
  }

  /** An image's size and padding are each scaled from its folder's density to the device's. */
  private scaled(
    size: Pick<ImageFile, 'width' | 'height'>,
    { padding, opticalInsets }: Patch,
    variant: Variant,
    picture: Picture,
  ): Drawable {
    const { dpi } = this.theme.resources.device;
    const { density = 160 } = variant.qualifiers;
    const source =
      density === NO_DENSITY || density === ANY_DENSITY || density === 0 ? dpi : density;
    const scale = (pixels: number): number =>
      pixels === 0 ? 0 : Math.max(1, Math.round((pixels * dpi) / source));
    return {
      width: scale(size.width),
      height: scale(size.height),
      padding: padding && unlessZero(combineEdges(padding, NO_EDGES, scale)),
      opticalInsets: opticalInsets && combineEdges(opticalInsets, NO_EDGES, scale),
      isBitmap: !padding,
      picture,
    };
  }
}

type Patch = Pick<Drawable, 'padding' | 'opticalInsets'>;

function toEdges(sides: ImageFact['padding']): Edges | undefined {
  return sides && { left: sides[0], top: sides[1], right: sides[2], bottom: sides[3] };
}

function patchOf({ padding, opticalInsets }: ImageFact): Patch {
  return { padding: toEdges(padding), opticalInsets: toEdges(opticalInsets) };
}
