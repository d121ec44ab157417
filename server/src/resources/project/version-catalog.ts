import { parse } from 'smol-toml';
import type { Dependency } from './description.js';

type Table = Record<string, unknown>;

function asTable(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

/** Gradle lets `-`, `_` and `.` stand for one another in an alias. */
function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

export function parseCoordinate(coordinate: string): Dependency | undefined {
  const [, group, name, version] =
    /^(\w[\w.-]*):(\w[\w.-]*)(?::([^:@]*))?(?:[:@].*)?$/.exec(coordinate) ?? [];
  return name
    ? { group, name, version: /^\d[\w.-]*$/.test(version ?? '') ? version : undefined }
    : undefined;
}

/** `gradle/libs.versions.toml`, by the accessors that follow `libs.` in a build script. */
export class VersionCatalog {
  private readonly sections: Readonly<
    Record<'versions' | 'libraries' | 'bundles' | 'plugins', Map<string, unknown>>
  >;

  constructor(text: string) {
    let document: Table = {};
    try {
      document = parse(text);
    } catch {
      // A broken catalog leaves its accessors unresolved, which marks the project as incomplete.
    }
    const section = (name: string): Map<string, unknown> =>
      new Map(
        Object.entries(asTable(document[name])).map(([alias, value]) => [accessorOf(alias), value]),
      );
    this.sections = {
      versions: section('versions'),
      libraries: section('libraries'),
      bundles: section('bundles'),
      plugins: section('plugins'),
    };
  }

  version(accessor: string): string | undefined {
    return this.versionOf(this.sections.versions.get(accessor));
  }

  /** A plugin's id. */
  plugin(accessor: string | undefined): string | undefined {
    const entry = this.sections.plugins.get(accessor ?? '');
    return [entry, asTable(entry).id].find((value) => typeof value === 'string')?.split(':')[0];
  }

  /** The library or the bundle's libraries; nothing for an unknown accessor. */
  dependencies(accessor: string): Dependency[] | undefined {
    const bundle = accessor.startsWith('bundles.')
      ? this.sections.bundles.get(accessor.slice('bundles.'.length))
      : undefined;
    const libraries = (
      Array.isArray(bundle) ? bundle.map((alias) => accessorOf(String(alias))) : [accessor]
    ).map((alias) => this.library(alias));
    return libraries.every((library) => library !== undefined) ? libraries : undefined;
  }

  private library(accessor: string): Dependency | undefined {
    const entry = this.sections.libraries.get(accessor);
    if (typeof entry === 'string') return parseCoordinate(entry);
    const { module, group, name, version } = asTable(entry);
    const coordinate =
      typeof module === 'string'
        ? module
        : typeof group === 'string'
          ? `${group}:${String(name)}`
          : '';
    const { ref } = asTable(version);
    return parseCoordinate(
      `${coordinate}:${(typeof ref === 'string' ? this.version(accessorOf(ref)) : this.versionOf(version)) ?? ''}`,
    );
  }

  private versionOf(entry: unknown): string | undefined {
    const { strictly, require, prefer } = asTable(entry);
    return [entry, strictly, require, prefer].find((value) => typeof value === 'string');
  }
}
