import fs from 'node:fs';
import path from 'node:path';
import { notesOn } from '../features/preview/notes.js';
import { nodeFileSystem, toCorePath } from '../host/node-file-system.js';
import { paintLayout, standaloneSvg } from '../paint/picture.js';
import { type SharedFlags, UsageError } from './flags.js';
import { Run, soleConfiguration } from './inputs.js';
import { printJson } from './terminal.js';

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

  const { assets } = run.service;
  if (format === '.png' && picture.svg.includes(' textLength='))
    run.note(
      'A PNG has no font for emoji or for scripts other than Latin, Greek and Cyrillic. Write an SVG, or export from the preview.',
    );
  if (
    format === '.png' &&
    [...picture.images.values()].some(({ dataUri }) => /^data:image\/(?:webp|bmp)/.test(dataUri))
  ) {
    run.note(
      'WebP and BMP images are left out of a PNG. Write an SVG, or export from the preview.',
    );
  }
  const content =
    format === '.svg'
      ? standaloneSvg(picture, assets)
      : await (await import('../host/png.js')).renderPng(picture, assets);
  try {
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, content);
  } catch (error) {
    throw new UsageError(`${output} cannot be written: ${(error as Error).message}`);
  }
  if (flags.json) printJson({ file, output });
  return run.exitCode;
}
