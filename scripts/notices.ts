// Gathers the licence of every package that ends up in the bundles, and of the fonts.
import fs from 'node:fs';
import path from 'node:path';
import { FONT_FILES } from './fonts.js';

function noticeFor(folder: string): string {
  const { name, version, license } = JSON.parse(
    fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
  ) as Record<string, string>;
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** `inputs` are the bundled files, relative to `root`. */
export function thirdPartyNotices(root: string, inputs: readonly string[]): string {
  const bundled = inputs.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const fonts = Object.values(FONT_FILES).map(
    (file) => `node_modules/@expo-google-fonts/${file.split('/')[0]}`,
  );
  const notices = [...new Set([...bundled, ...fonts])]
    .map((folder) => noticeFor(path.resolve(root, folder)))
    .sort();
  return `${notices.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
