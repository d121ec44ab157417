import path from 'node:path';
import type { Analysis } from '../analysis/analysis.js';
import { libraryCachesOfUser } from '../host/library-caches.js';
import { assetsIn } from '../host/node-assets.js';
import { nodeFileSystem, toCorePath } from '../host/node-file-system.js';
import { LimitExceeded } from '../limits.js';
import type { Configuration, Settings } from '../protocol.js';
import { filesBelow, readProjectFile } from '../resources/file-system.js';
import { isLayoutDocument, isLayoutPath, isOtherResource } from '../resources/project/discovery.js';
import { LayoutService } from '../service.js';
import { type SharedFlags, UsageError } from './flags.js';
import { EXIT, printError, printJson } from './terminal.js';

export const NO_LAYOUTS =
  'No layouts were found. They are the XML files in folders named layout or layout-*.';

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

/** The layouts below a folder. A site's or a server's own `layout` folder holds none. */
export function layoutsBelow(folder: string): string[] {
  const isLayout = (file: string): boolean =>
    isLayoutDocument(file, '') || isLayoutDocument(file, readProjectFile(nodeFileSystem, file));
  return [...filesBelow(nodeFileSystem, folder)]
    .filter((file) => isLayoutPath(file) && isLayout(file))
    .sort();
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

  /** A folder stands for the layouts below it. Other resources are passed over, so that a hook can hand over any changed XML. */
  inputsFor(given: readonly string[]): Input[] {
    const inputs = given.flatMap((name): Input[] => {
      const root = toCorePath(name);
      if (nodeFileSystem.stat(root)?.isDirectory) {
        const layouts = layoutsBelow(root);
        if (layouts.length === 0) this.fail(name, NO_LAYOUTS);
        return layouts.map((file) => ({
          name: path.join(name, file.slice(root.length)),
          path: file,
        }));
      }
      if (!isOtherResource(root)) return [{ name, path: root }];
      this.note(`${name} is not a layout, and was passed over.`);
      return [];
    });
    return [...new Map(inputs.map((input) => [input.name, input])).values()];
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
      this.fail(name, isExpected ? error.message : `Internal error: ${String(error)}`);
      return undefined;
    }
  }

  private fail(name: string, message: string): void {
    if (this.flags.json && !this.failures.has(name)) printJson({ file: name, error: message });
    this.failures.set(name, message);
    this.note(`${name}: ${message}`);
  }
}
