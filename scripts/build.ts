// Writes the bundles and their assets to dist/.
import fs from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { FONT_FILES } from './fonts.js';
import { thirdPartyNotices } from './notices.js';
import { rulePages } from './rule-reference.js';

const root = path.join(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

const SHARED = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  metafile: true,
  logLevel: 'warning',
  legalComments: 'none',
} satisfies BuildOptions;
// Names are kept, so that a stack trace in a bug report can be read.
const NODE = {
  ...SHARED,
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
} satisfies BuildOptions;

const BUNDLES: BuildOptions[] = [
  {
    ...NODE,
    entryPoints: { plumbline: 'server/src/cli/main.ts' },
    format: 'esm',
    splitting: true,
    chunkNames: 'chunk-[hash]',
    // Some dependencies are CommonJS, and ask for Node's modules with `require`.
    banner: {
      js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  },
  {
    ...NODE,
    entryPoints: { extension: 'client/src/extension.ts' },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    external: ['vscode'],
  },
  {
    ...SHARED,
    entryPoints: [
      { in: 'media/src/main.ts', out: 'page/page' },
      { in: 'media/styles/page.css', out: 'page/page' },
    ],
    loader: { '.ttf': 'file' },
    assetNames: 'page/[name]',
    target: 'es2022',
  },
];

function copy(from: string, to: string): void {
  fs.cpSync(path.join(root, from), path.join(dist, to), { recursive: true, dereference: true });
}

function write(name: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(dist, name)), { recursive: true });
  fs.writeFileSync(path.join(dist, name), text);
}

fs.rmSync(dist, { recursive: true, force: true });
const results = await Promise.all(BUNDLES.map((options) => build(options)));
copy('media/page.html', 'page/page.html');
copy('server/src/platform/data', 'data');
copy('node_modules/harfbuzzjs/dist/harfbuzz.wasm', 'harfbuzz.wasm');
copy('node_modules/@resvg/resvg-wasm/index_bg.wasm', 'resvg.wasm');
for (const [name, source] of Object.entries(FONT_FILES))
  copy(`node_modules/@expo-google-fonts/${source}`, `fonts/${name}`);
for (const [name, page] of rulePages()) write(`rules/${name}`, page);
write(
  'LICENSES.txt',
  thirdPartyNotices(
    root,
    results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {})),
  ),
);
