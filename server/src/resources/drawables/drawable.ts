export interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NO_EDGES: Edges = { left: 0, top: 0, right: 0, bottom: 0 };

export interface GradientStop {
  readonly offset: number;
  readonly color: number;
}

/** Coordinates are shares of the box in a shape, and viewport units in a vector. */
export interface Gradient {
  readonly type: 'linear' | 'radial' | 'sweep';
  readonly stops: readonly GradientStop[];
  readonly from: readonly [number, number];
  readonly to: readonly [number, number];
  readonly center: readonly [number, number];
  readonly radius: number;
  /** The radius is a share of the box's shorter side. */
  readonly relativeRadius?: boolean;
}

export type Fill = number | Gradient;

export interface Stroke {
  readonly width: number;
  readonly color: number;
  readonly dash?: readonly [number, number];
}

/** Top left, top right, bottom right, bottom left. */
export type CornerRadii = readonly [number, number, number, number];

export interface ShapePicture {
  readonly kind: 'shape';
  readonly shape: 'rectangle' | 'oval' | 'line' | 'ring';
  readonly fill?: Fill;
  readonly stroke?: Stroke;
  readonly radii: CornerRadii;
  /** A ring's radius and thickness: pixels where given, else the width divided by the ratio. */
  readonly ring?: {
    readonly radius?: number;
    readonly radiusRatio: number;
    readonly thickness?: number;
    readonly thicknessRatio: number;
    readonly followsLevel: boolean;
  };
}

export type VectorNode =
  | {
      readonly kind: 'group';
      readonly matrix: readonly number[];
      readonly children: readonly VectorNode[];
    }
  | { readonly kind: 'clip'; readonly data: string }
  | {
      readonly kind: 'path';
      readonly data: string;
      readonly fill?: Fill;
      readonly fillAlpha: number;
      readonly evenOdd: boolean;
      readonly stroke?: Fill;
      readonly strokeAlpha: number;
      readonly strokeWidth: number;
      readonly cap?: string;
      readonly join?: string;
    };

export interface VectorPicture {
  readonly kind: 'vector';
  readonly viewport: readonly [number, number];
  readonly children: readonly VectorNode[];
}

/** Columns or rows of a nine-patch that stretch, as start and end in the image's own pixels. */
export type StretchRuns = readonly (readonly [number, number])[];

export interface ImageFile {
  readonly bytes: Uint8Array;
  readonly mimeType: string;
  readonly width: number;
  readonly height: number;
  /** The size, padding and runs leave out the one-pixel border, which `bytes` still has. */
  readonly ninePatch?: {
    readonly padding: Edges;
    readonly opticalInsets?: Edges;
    readonly columns: StretchRuns;
    readonly rows: StretchRuns;
  };
}

export interface Layer {
  readonly id?: string;
  readonly drawable: Drawable;
  /** The padding of the layers below is included. */
  readonly insets: Edges;
  /** -1 where not set. */
  readonly width: number;
  readonly height: number;
  readonly gravity: number;
}

/** What a drawable shows, with its theme and state already applied. */
export type Picture =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'color'; readonly color: number }
  | {
      readonly kind: 'image';
      readonly file: ImageFile;
      readonly gravity?: number;
      readonly tiled?: boolean;
    }
  /** An image or icon of the platform or a library. None ships, so the painter draws its own by name. */
  | { readonly kind: 'artwork'; readonly name: string; readonly state: readonly string[] }
  | ShapePicture
  | VectorPicture
  | { readonly kind: 'layers'; readonly layers: readonly Layer[]; readonly mask?: 'circle' }
  | {
      readonly kind: 'inset';
      readonly inner: Drawable;
      readonly insets: Edges;
      readonly shares: Edges;
    }
  | {
      readonly kind: 'clip';
      readonly inner: Drawable;
      readonly vertical: boolean;
      readonly gravity: number;
    }
  | {
      readonly kind: 'scale';
      readonly inner: Drawable;
      readonly shares: readonly [number, number];
      readonly gravity: number;
    }
  | {
      readonly kind: 'rotate';
      readonly inner: Drawable;
      readonly degrees: readonly [number, number];
      readonly pivot: readonly [number, number];
    };

export interface Tint {
  readonly color: number;
  /** A member of `android:tintMode`; `src_in` when absent. */
  readonly mode?: string;
}

export interface Drawable {
  /** The intrinsic size in pixels; -1 where there is none. */
  readonly width: number;
  readonly height: number;
  /** Absent where Android's `getPadding` returns false. */
  readonly padding?: Edges;
  readonly opticalInsets?: Edges;
  readonly picture: Picture;
  readonly tint?: Tint;
  readonly alpha?: number;
  /** From 0 to 1: how far a clip, scale, rotation or ring inside has come. */
  readonly level?: number;
  readonly autoMirrored?: boolean;
  /** An image file other than a nine-patch. */
  readonly isBitmap?: boolean;
  /** The resource that it was loaded from, without its type. */
  readonly name?: string;
}

export const EMPTY_DRAWABLE: Drawable = { width: -1, height: -1, picture: { kind: 'nothing' } };

export function colorDrawable(color: number): Drawable {
  return { width: -1, height: -1, picture: { kind: 'color', color } };
}

export function withTint<T extends Drawable | undefined>(
  drawable: T,
  color: number | undefined,
  mode?: string,
): T {
  return drawable && color !== undefined ? { ...drawable, tint: { color, mode } } : drawable;
}

export function unlessZero(edges: Edges): Edges | undefined {
  return edges.left || edges.top || edges.right || edges.bottom ? edges : undefined;
}

export function combineEdges(a: Edges, b: Edges, combine: (a: number, b: number) => number): Edges {
  return {
    left: combine(a.left, b.left),
    top: combine(a.top, b.top),
    right: combine(a.right, b.right),
    bottom: combine(a.bottom, b.bottom),
  };
}

export function addEdges(a: Edges, b: Edges): Edges {
  return combineEdges(a, b, (first, second) => first + second);
}

/** Builds edges from a function of `Left`, `Top`, `Right` and `Bottom`, as attribute names spell them. */
export function edgesFrom(read: (side: 'Left' | 'Top' | 'Right' | 'Bottom') => number): Edges {
  return { left: read('Left'), top: read('Top'), right: read('Right'), bottom: read('Bottom') };
}
