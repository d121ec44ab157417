import type { Box } from '../../engine/core/axis.js';
import type { Canvas } from '../../engine/core/canvas.js';
import type { Drawable, Tint } from '../../resources/drawables/drawable.js';
import { tintColor } from '../tint.js';

/** An image or icon of the platform or a library, of which only the name and size are known. */
export interface Artwork {
  readonly name: string;
  readonly state: readonly string[];
  readonly drawable: Drawable;
  readonly bounds: Box;
  readonly tint?: Tint;
  readonly level: number;
  /** Pixels in a dp. */
  readonly density: number;
}

export function paintArtwork(canvas: Canvas, { bounds, tint, density }: Artwork): void {
  canvas.rect(bounds, { fill: tintColor(0x30808080, tint) }, 2 * density);
}
