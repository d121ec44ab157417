// A project in memory, and the service over it.
import path from 'node:path';
import { lineOf } from '../../server/src/analysis/view-names.js';
import { screenBox } from '../../server/src/engine/inflate/layout.js';
import { assetsIn } from '../../server/src/host/node-assets.js';
import { STANDARD_DEVICES } from '../../server/src/platform/devices.js';
import type { FileSystem } from '../../server/src/resources/file-system.js';
import { type AnalysisOptions, LayoutService } from '../../server/src/service.js';
import { decodeXml } from '../../server/src/xml/decode.js';

export const DIST = path.join(import.meta.dirname, '../../dist');
export const ASSETS = assetsIn(DIST);
export const LAYOUT_PATH = '/app/res/layout/main.xml';
export const NAMESPACES =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" xmlns:tools="http://schemas.android.com/tools"';

export type Files = Record<string, string | Uint8Array>;

export interface TestOptions extends Partial<AnalysisOptions> {
  /** More files, by path under `/app`: `res/values/strings.xml`. */
  files?: Files;
}

export function memoryFileSystem(files: Files): FileSystem {
  const readBytes = (file: string) => {
    const content = files[file];
    return typeof content === 'string' ? new TextEncoder().encode(content) : content;
  };
  const below = (folder: string) =>
    Object.keys(files)
      .filter((file) => file.startsWith(`${folder}/`))
      .map((file) => file.slice(folder.length + 1));
  return {
    readBytes,
    readText: (file) => (file in files ? decodeXml(readBytes(file)) : undefined),
    stat(file) {
      if (file in files) return { isDirectory: false, size: readBytes(file).length };
      return below(file).length > 0 ? { isDirectory: true, size: 0 } : undefined;
    },
    list(folder) {
      const entries = new Map(
        below(folder).map((rest) => [rest.split('/')[0], rest.includes('/')]),
      );
      return [...entries].sort().map(([name, isDirectory]) => ({ name, isDirectory }));
    },
  };
}

/** Declares the three usual prefixes at the end of the root's start tag, unless the text declares any. */
export function withNamespaces(xml: string): string {
  return xml.includes('xmlns:')
    ? xml
    : xml.replace(/(<[A-Za-z][^>]*?)(\/?>)/, `$1 ${NAMESPACES}$2`);
}

export function projectFiles(xml: string, files: Files = {}): Files {
  const others = Object.entries(files).map(([file, content]) => [
    file.startsWith('/') ? file : `/app/${file}`,
    typeof content === 'string' && /res\/(?!values).*xml$/.test(file)
      ? withNamespaces(content)
      : content,
  ]);
  return { ...Object.fromEntries(others), [LAYOUT_PATH]: withNamespaces(xml) };
}

/** A layout on the phone, under the framework's Material theme unless the options say otherwise. */
export function analyze(xml: string, { files, ...options }: TestOptions = {}) {
  const service = new LayoutService(memoryFileSystem(projectFiles(xml, files)), ASSETS);
  const theme = 'android:Theme.Material.Light.NoActionBar';
  return service.analyze(LAYOUT_PATH, { device: STANDARD_DEVICES.phone, theme, ...options })!;
}

/** Each view's box, by its id or else its line. */
export function boxesOf(xml: string, options?: TestOptions) {
  const { layout } = analyze(xml, options);
  return Object.fromEntries(
    layout.views.map((view) => {
      const box = screenBox(view, layout);
      return [view.id ?? lineOf(view), box ? [box.left, box.top, box.right, box.bottom] : null];
    }),
  );
}

export const WRAP = 'android:layout_width="wrap_content" android:layout_height="wrap_content"';
export const FILL = 'android:layout_width="match_parent" android:layout_height="match_parent"';

export function sized(width: string, height = width) {
  return `android:layout_width="${width}" android:layout_height="${height}"`;
}

export function values(content: string) {
  return `<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">${content}</resources>`;
}
