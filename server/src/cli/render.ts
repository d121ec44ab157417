import fs from 'node:fs';
import path from 'node:path';
import { notesOn } from '../features/preview/notes.js';
import { nodeFileSystem, toCorePath } from '../host/node-file-system.js';
import { paintLayout, type Picture, standaloneSvg } from '../paint/picture.js';
import { type SharedFlags, UsageError } from './flags.js';
import { Run, soleConfiguration } from './inputs.js';
import { printJson } from './terminal.js';

async function pngOf(picture: Picture, run: Run): Promise<Uint8Array> {
  const { renderPng } = await import('../host/png.js');
  const { png, isFlat } = await renderPng(picture, run.service.assets);
  const lacks = (what: string): void =>
    run.note(`${what} Write an SVG, or export from the preview.`);
  if (picture.svg.includes(' textLength='))
    lacks('A PNG has no font for emoji or for scripts other than Latin, Greek and Cyrillic.');
  if ([...picture.images.values()].some(({ dataUri }) => /^data:image\/(?:webp|bmp)/.test(dataUri)))
    lacks('WebP and BMP images are left out of a PNG.');
  if (isFlat)
    lacks('A view reaches too far off the screen, so this PNG has no shadows, clipping or alpha.');
  return png;
}

export async function runRender(
  file: string,
  flags: SharedFlags & { output: string },
): Promise<number> {
  const { output } = flags;
  const format = path.extname(output).toLowerCase();
  if (format !== '.svg' && format !== '.png')
    throw new UsageError(`${output}: the picture must be an .svg or a .png file.`);
  const input = { name: file, path: toCorePath(file) };
  if (nodeFileSystem.stat(input.path)?.isDirectory)
    throw new UsageError(`${file}: render takes one layout file, not a folder.`);
  const run = new Run(flags);
  const picture = run.attempt(input, soleConfiguration(flags), (analysis) => {
    const painted = paintLayout(analysis, format === '.png');
    for (const note of notesOn(analysis)) run.note(note);
    return painted;
  });
  if (!picture) return run.exitCode;

  const content =
    format === '.svg' ? standaloneSvg(picture, run.service.assets) : await pngOf(picture, run);
  try {
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, content);
  } catch (error) {
    throw new UsageError(`${output} cannot be written: ${(error as Error).message}`);
  }
  if (flags.json) printJson({ file, output });
  return run.exitCode;
}
