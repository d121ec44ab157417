import { childrenNamed, type DataNode, parseDataTree, textOf } from '../../xml/data-tree.js';
import { type FileSystem, fileNameOf, readProjectFile, subfoldersOf } from '../file-system.js';
import type { Dependency } from '../project/description.js';

/** Where downloaded libraries are kept on this machine. */
export interface LibraryCaches {
  /** Gradle's user home. */
  readonly gradle?: string;
  /** Maven's local repository. */
  readonly maven?: string;
}

interface ResolvedLibraries {
  /** AARs, in rising priority. */
  readonly archives: readonly string[];
  /** Every declared library, and all that they need, is on the disk. */
  readonly allFound: boolean;
}

/** Orders `1.2.0-beta01` before `1.2.0` before `1.10.0`. */
function compareVersions(a: string, b: string): number {
  const [[releaseA, previewA = '~'], [releaseB, previewB = '~']] = [a.split('-'), b.split('-')];
  return (
    releaseA.localeCompare(releaseB, 'en', { numeric: true }) ||
    Number(previewA > previewB) - Number(previewA < previewB)
  );
}

function dependenciesInPom(text: string): Dependency[] {
  const { root } = parseDataTree(text);
  const field = (node: DataNode, tag: string): string =>
    childrenNamed(node, tag).map(textOf).join('').trim();
  const listed = root ? childrenNamed(root, 'dependencies').flatMap((list) => list.children) : [];
  return listed
    .filter(
      (node) =>
        ['', 'compile', 'runtime'].includes(field(node, 'scope')) &&
        field(node, 'optional') !== 'true',
    )
    .map((node) => ({
      group: field(node, 'groupId'),
      name: field(node, 'artifactId'),
      version: /\d[\w.-]*/.exec(field(node, 'version'))?.[0],
    }))
    .filter(({ group, name }) => /^\w[\w.-]*:\w[\w.-]*$/.test(`${group}:${name}`));
}

/** A multiplatform library holds nothing itself, and names the one for each platform. */
function redirectOf(files: FileSystem, paths: readonly string[]): Dependency[] {
  const text = readProjectFile(files, paths.find((path) => path.endsWith('.module')) ?? '');
  const targets = [
    ...text.matchAll(
      /"available-at"[^}]*?"group":\s*"(\w[\w.-]*)"[^}]*?"module":\s*"(\w[\w.-]*)"[^}]*?"version":\s*"(\d[\w.-]*)"/g,
    ),
  ];
  const target = ['-android', '-jvm']
    .map((platform) => targets.find((match) => match[2].endsWith(platform)))
    .find(Boolean);
  return target ? [{ group: target[1], name: target[2], version: target[3] }] : [];
}

class CacheReader {
  constructor(
    private readonly files: FileSystem,
    private readonly caches: LibraryCaches,
  ) {}

  versionsOf(dependency: Dependency): string[] {
    return this.foldersOf(dependency).flatMap((folder) =>
      subfoldersOf(this.files, folder).map(fileNameOf),
    );
  }

  /** Gradle keeps each file in a folder named by its hash, and Maven does not. */
  filesOf(dependency: Dependency, version: string): string[] {
    const folders = this.foldersOf(dependency).flatMap((folder) => [
      `${folder}/${version}`,
      ...subfoldersOf(this.files, `${folder}/${version}`),
    ]);
    return folders.flatMap((folder) =>
      this.files.list(folder).map(({ name }) => `${folder}/${name}`),
    );
  }

  private foldersOf({ group, name }: Dependency): string[] {
    const { gradle, maven } = this.caches;
    return [
      ...(gradle ? [`${gradle}/caches/modules-2/files-2.1/${group}/${name}`] : []),
      ...(maven ? [`${maven}/${group.replaceAll('.', '/')}/${name}`] : []),
    ];
  }
}

/** Finds the declared libraries and what they need, a library at each step. The highest version asked for wins, as in Gradle. */
export function* resolveLibraries(
  files: FileSystem,
  caches: LibraryCaches,
  declared: readonly Dependency[],
): Generator<void, ResolvedLibraries> {
  const reader = new CacheReader(files, caches);
  const chosen = new Map<string, { version: string; paths: string[] }>();
  const keyOf = ({ group, name }: Dependency): string => `${group}:${name}`;
  const queue = [...declared];
  for (const dependency of queue) {
    const version =
      dependency.version ?? reader.versionsOf(dependency).sort(compareVersions).at(-1);
    const known = chosen.get(keyOf(dependency));
    if (version === undefined || (known && compareVersions(version, known.version) <= 0)) continue;
    const paths = reader.filesOf(dependency, version);
    if (paths.length === 0) continue;
    chosen.set(keyOf(dependency), { version, paths });
    const pom = paths.find((path) => path.endsWith('.pom'));
    queue.push(
      ...(pom ? dependenciesInPom(readProjectFile(files, pom)) : []),
      ...redirectOf(files, paths),
    );
    yield;
  }
  // Gradle fetches a description before the library, and only a POM says what the library needs.
  const isUsable = (dependency: Dependency): boolean => {
    const paths = chosen.get(keyOf(dependency))?.paths ?? [];
    const pom = paths.find((path) => path.endsWith('.pom'));
    if (pom === undefined) return false;
    const packaging = /<packaging>(\w+)/.exec(readProjectFile(files, pom))?.[1];
    const isEmpty = packaging === 'pom' || redirectOf(files, paths).length > 0;
    return (
      isEmpty ||
      paths.some((path) => path.endsWith('.aar') || (packaging !== 'aar' && path.endsWith('.jar')))
    );
  };
  return {
    archives: [...chosen.values()]
      .reverse()
      .flatMap(({ paths }) => paths.find((path) => path.endsWith('.aar')) ?? []),
    allFound: queue.every(isUsable),
  };
}
