import type { CornerRadii, Drawable, Fill, Stroke } from '../../resources/drawables/drawable.js';
import type { Box } from './axis.js';
import type { TextRun } from './text-run.js';

/** A stroke is centred on the edge of its shape. */
export interface Paint {
  readonly fill?: Fill;
  readonly stroke?: Stroke;
  /** Rounds the ends and corners of the stroke. */
  readonly round?: boolean;
}

/** A rectangle with rounded corners. A radius past half the shorter side gives a pill or a circle. */
export interface Outline {
  readonly box: Box;
  readonly radii: number | CornerRadii;
  /** It still clips, but casts no shadow. */
  readonly isSeeThrough?: boolean;
}

export interface GroupOptions {
  /** As SVG's `matrix(a b c d e f)`. */
  readonly matrix?: readonly number[];
  /** In the coordinates outside the matrix. */
  readonly clip?: Outline;
  readonly alpha?: number;
}

/** What a view draws on, in its own coordinates. The painter turns it into SVG. */
export interface Canvas {
  drawable(drawable: Drawable, box: Box): void;
  rect(box: Box, paint: Paint, radii?: number | CornerRadii): void;
  oval(box: Box, paint: Paint): void;
  /** `data` is SVG path data. */
  path(data: string, paint: Paint): void;
  text(run: TextRun): void;
  /** Marks a box whose content cannot be shown, with a name in its middle. */
  placeholder(box: Box, label: string): void;
  group(options: GroupOptions, draw: () => void): void;
}
