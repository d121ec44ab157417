// Reads a suite of layouts recorded from Android, and lays its files out the same way.
import fs from 'node:fs';
import path from 'node:path';
import { lineOf } from '../../server/src/analysis/view-names.js';
import { screenBox } from '../../server/src/engine/inflate/layout.js';
import { nodeFileSystem, toCorePath } from '../../server/src/host/node-file-system.js';
import { STANDARD_DEVICES } from '../../server/src/platform/devices.js';
import { LayoutService } from '../../server/src/service.js';
import { ASSETS } from '../support/project.js';

export const SUITES = path.join(import.meta.dirname, 'suites');

interface Recording {
  file: string;
  device: keyof typeof STANDARD_DEVICES;
  views: { layout: string; line: number; box: number[] | null }[];
}

const service = new LayoutService(nodeFileSystem, ASSETS);

function readJson(file: string) {
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
}

export function openSuite(name: string) {
  const folder = toCorePath(path.join(SUITES, name));
  const { theme, res } = readJson(`${folder}/suite.json`);
  const lines = fs.readFileSync(`${folder}/expected.jsonl`, 'utf8').trim().split('\n');
  const resourceFolders = res.map((relative: string) => `${folder}/${relative}`);

  /** A line for each view whose box is not Android's. */
  function differences({ file, device, views }: Recording): string[] {
    const options = { device: STANDARD_DEVICES[device], runtime: true, theme, resourceFolders };
    const { layout } = service.analyze(`${folder}/${file}`, options)!;
    const unmatched = [...layout.views];
    return views.flatMap(({ layout: name, line, box }) => {
      const index = unmatched.findIndex(
        (view) => view.source?.file.name === name && lineOf(view) === line,
      );
      const found = index < 0 ? undefined : screenBox(unmatched.splice(index, 1)[0], layout);
      const ours = found ? [found.left, found.top, found.right, found.bottom] : null;
      return String(ours) === String(box)
        ? []
        : [`${name}:${line} Android ${box}, Plumbline ${ours}`];
    });
  }

  return {
    recordings: lines.map((line): Recording => JSON.parse(line)),
    /** By `file device`: a cause, and the differences as they stand. */
    deviations: readJson(`${folder}/deviations.json`) as Record<
      string,
      { cause: string; differences: string[] }
    >,
    differences,
  };
}
