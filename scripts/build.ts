// Writes the bundles and their assets to dist/.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { FONT_FILES } from './fonts.js';
import { rulePages } from './rule-reference.js';

const root = path.join(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

function copy(from: string, to: string): void {
  fs.cpSync(path.join(root, from), path.join(dist, to), { recursive: true, dereference: true });
}

fs.rmSync(dist, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: { plumbline: 'server/src/cli/main.ts' },
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  splitting: true,
  chunkNames: 'chunk-[hash]',
  banner: {
    js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
});
copy('server/src/platform/data', 'data');
copy('node_modules/harfbuzzjs/dist/harfbuzz.wasm', 'harfbuzz.wasm');
copy('node_modules/@resvg/resvg-wasm/index_bg.wasm', 'resvg.wasm');
for (const [name, source] of Object.entries(FONT_FILES))
  copy(`node_modules/@expo-google-fonts/${source}`, `fonts/${name}`);
fs.mkdirSync(path.join(dist, 'rules'));
for (const [name, page] of rulePages()) fs.writeFileSync(path.join(dist, 'rules', name), page);
