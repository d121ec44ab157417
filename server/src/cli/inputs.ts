import path from 'node:path';
import type { Analysis } from '../analysis/analysis.js';
import { libraryCachesOfUser } from '../host/library-caches.js';
import { assetsIn } from '../host/node-assets.js';
import { nodeFileSystem, toCorePath } from '../host/node-file-system.js';
import { LimitExceeded } from '../limits.js';
import type { Configuration, Settings } from '../protocol.js';
import { filesBelow } from '../resources/file-system.js';
import { isLayoutPath } from '../resources/project/discovery.js';
import { LayoutService } from '../service.js';
import { type SharedFlags, UsageError } from './flags.js';
import { EXIT, printError, printJson } from './terminal.js';

export interface Input {
  /** As it was given, or below the folder that was. */
  readonly name: string;
  readonly path: string;
}

function existingFolder(folder: string, flag: string): string {
  const resolved = toCorePath(folder);
  if (!nodeFileSystem.stat(resolved)?.isDirectory)
    throw new UsageError(`${flag} ${folder}: there is no such folder.`);
  return resolved;
}

/** A folder stands for the layouts below it. */
export function findInputs(given: string): Input[] {
  const root = toCorePath(given);
  if (!nodeFileSystem.stat(root)?.isDirectory) return [{ name: given, path: root }];
  const layouts = [...filesBelow(nodeFileSystem, root)].filter(isLayoutPath).sort();
  if (layouts.length === 0)
    throw new UsageError(
      `${given}: no layouts were found. They are the XML files in folders named layout or layout-*.`,
    );
  return layouts.map((file) => ({ name: path.join(given, file.slice(root.length)), path: file }));
}

/** The one configuration that the flags ask for. */
export function soleConfiguration(flags: SharedFlags): Configuration {
  const { device = [], fontScale = [], locale = [] } = flags;
  if ([device, fontScale, locale].some((list) => list.length > 1 || list[0] === 'all')) {
    throw new UsageError('only `check` takes several devices, font scales or locales.');
  }
  return {
    ...screenOf(flags),
    device: device.at(0),
    fontScale: fontScale.at(0),
    locale: locale.at(0),
  };
}

/** The part of a configuration that is never a list. */
export function screenOf({
  size,
  dpi,
  rtl,
  night,
  runtime,
  decorations,
}: SharedFlags): Configuration {
  return { width: size?.[0], height: size?.[1], dpi, rtl, night, runtime, decorations };
}

/** What a command has to hand while it goes through its files. One bad file never stops the others. */
export class Run {
  readonly service = new LayoutService(nodeFileSystem, assetsIn(import.meta.dirname), {
    caches: libraryCachesOfUser(),
  });
  readonly overrides: Settings;
  /** Why a file has no result, by its name. */
  readonly failures = new Map<string, string>();
  private readonly said = new Set<string>();

  constructor(private readonly flags: SharedFlags) {
    this.overrides = {
      theme: flags.theme,
      resourceFolders: flags.res?.map((folder) => existingFolder(folder, '--res')),
      libraryFolder: flags.libs === undefined ? undefined : existingFolder(flags.libs, '--libs'),
    };
  }

  get exitCode(): number {
    return this.failures.size > 0 ? EXIT.badCall : EXIT.ok;
  }

  /** Says something on standard error, once. */
  note(message: string): void {
    if (!this.said.has(message)) printError(message);
    this.said.add(message);
  }

  /** Gives nothing, and says why, for a file that cannot be read or passes a limit. */
  attempt<T>(
    { name, path: file }: Input,
    configuration: Configuration,
    use: (analysis: Analysis) => T,
  ): T | undefined {
    const { service, overrides } = this;
    try {
      const analysis = service.analyze(file, service.optionsFor(file, configuration, overrides));
      if (!analysis) throw new UsageError('There is no such file, or it cannot be read.');
      const result = use(analysis);
      for (const note of [
        ...service.settingsFor(file, overrides).problems,
        ...analysis.project.notes(),
        analysis.themeNote ?? [],
      ].flat())
        this.note(note);
      return result;
    } catch (error) {
      const isExpected = error instanceof LimitExceeded || error instanceof UsageError;
      const message = isExpected ? error.message : `Internal error: ${String(error)}`;
      if (this.flags.json && !this.failures.has(name)) printJson({ file: name, error: message });
      this.failures.set(name, message);
      this.note(`${name}: ${message}`);
      return undefined;
    }
  }
}
