import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { type Picture, withImages } from '../paint/picture.js';
import type { Assets } from '../platform/assets.js';

let ready: Promise<void> | undefined;

export async function renderPng(picture: Picture, assets: Assets): Promise<Uint8Array> {
  await (ready ??= initWasm(assets.read('resvg.wasm') ?? new Uint8Array()));
  const fontBuffers = picture.fonts.flatMap(({ file }) => assets.read(`fonts/${file}`) ?? []);
  const renderer = new Resvg(withImages(picture), {
    font: { fontBuffers, defaultFontFamily: 'Roboto' },
  });
  try {
    return renderer.render().asPng();
  } finally {
    renderer.free();
  }
}
