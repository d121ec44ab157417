import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { type Picture, withImages } from '../paint/picture.js';
import type { Assets } from '../platform/assets.js';

const SHADOW = /<[^<>]* filter="[^"]*"[^<>]*\/>/g;
const TAG = /<[^<>]*>/g;
const LAYER_ATTRIBUTE = / (?:opacity|clip-path|filter)="[^"]*"/g;

let ready: Promise<void> | undefined;

function rasterize(svg: string, fontBuffers: Uint8Array[]): Uint8Array {
  const renderer = new Resvg(svg, { font: { fontBuffers, defaultFontFamily: 'Roboto' } });
  const png = renderer.render().asPng();
  // Not in a `finally`: after an abort, freeing throws too.
  renderer.free();
  return png;
}

/** resvg aborts on some layers that reach far beyond the screen. `isFlat` says that all layers were then left out. */
export async function renderPng(
  picture: Picture,
  assets: Assets,
): Promise<{ png: Uint8Array; isFlat: boolean }> {
  await (ready ??= initWasm(assets.read('resvg.wasm') ?? new Uint8Array()));
  const fontBuffers = picture.fonts.flatMap(({ file }) => assets.read(`fonts/${file}`) ?? []);
  const svg = withImages(picture);
  try {
    return { png: rasterize(svg, fontBuffers), isFlat: false };
  } catch {
    const flat = svg.replace(SHADOW, '').replace(TAG, (tag) => tag.replace(LAYER_ATTRIBUTE, ''));
    return { png: rasterize(flat, fontBuffers), isFlat: true };
  }
}
