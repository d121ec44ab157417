// Finds the view classes in JARs, with the JDK's javap.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import type { ClassFact } from '../../server/src/platform/facts.js';

const BATCH = 1_000;

export function javap(classPath: readonly string[], ...args: string[]): string {
  const tool = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/javap') : 'javap';
  return execFileSync(tool, ['-cp', classPath.join(path.delimiter), ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
}

function classNames(jar: string, wanted: RegExp): string[] {
  const names: string[] = [];
  unzipSync(fs.readFileSync(jar), {
    filter: ({ name }) => {
      if (/^[\w/]+(?:\$[A-Z]\w*)?\.class$/.test(name) && wanted.test(name))
        names.push(name.slice(0, -6).replaceAll('/', '.'));
      return false;
    },
  });
  return names;
}

function withoutGenerics(text: string): string {
  const stripped = text.replace(/<[^<>]*>/g, '');
  return stripped === text ? text : withoutGenerics(stripped);
}

/** The classes that descend from `android.view.View`, or from one of `knownViews`. */
export function findViewClasses(
  jars: readonly string[],
  wanted: RegExp,
  knownViews: ReadonlySet<string>,
): Map<string, ClassFact> {
  const names = jars.flatMap((jar) => classNames(jar, wanted));
  const all = new Map<string, ClassFact>();
  for (let start = 0; start < names.length; start += BATCH) {
    const listing = withoutGenerics(javap(jars, ...names.slice(start, start + BATCH)));
    for (const [, modifiers, name, parent, body] of listing.matchAll(
      /^([a-z ]*)class (\S+)(?: extends (\S+))?.*\{\n([^}]*)\}/gm,
    )) {
      const laysOut = /void on(?:Measure|Layout)\(/.test(body) || undefined;
      all.set(name, { parent, laysOut, abstract: modifiers.includes('abstract') || undefined });
    }
  }
  const isView = (name?: string): boolean =>
    name !== undefined &&
    (name === 'android.view.View' || knownViews.has(name) || isView(all.get(name)?.parent));
  return new Map([...all].filter(([name]) => isView(name)));
}
