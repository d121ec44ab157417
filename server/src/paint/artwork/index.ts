import type { Canvas } from '../../engine/core/canvas.js';
import { CONTROLS } from './controls.js';
import { FRAMES } from './frames.js';
import { iconSketch } from './icons.js';
import { type Artwork, Pen } from './pen.js';

const SKETCHES = [...CONTROLS, ...FRAMES];
const ICON_NAME = /(?:^|_)ic_|^(?:sym|stat|presence|arrow|expander|btn)_/;

/** Only built-in names get here, so it stays small. */
const sketchesByName = new Map<string, (pen: Pen) => void>();

function findSketch({ name, drawable }: Artwork): (pen: Pen) => void {
  const sketch = SKETCHES.find(([pattern]) => pattern.test(name))?.[1];
  if (sketch) return sketch;
  const isIcon = ICON_NAME.test(name) || drawable.isBitmap;
  return isIcon ? iconSketch(name) : (pen) => pen.slab(0, 0x30808080, 2);
}

/** None of the platform's artwork ships, so each piece is a likeness of our own, chosen by name. */
export function paintArtwork(canvas: Canvas, artwork: Artwork): void {
  let sketch = sketchesByName.get(artwork.name);
  if (!sketch) sketchesByName.set(artwork.name, (sketch = findSketch(artwork)));
  sketch(new Pen(canvas, artwork));
}
