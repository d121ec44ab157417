import type { Dependency } from './description.js';
import { skipBrackets, withoutComments } from './source-text.js';
import { parseCoordinate, type VersionCatalog } from './version-catalog.js';

const DEPENDENCY =
  /(?:^|[{;])[ \t]*"?(\w*(?:[iI]mplementation|Api)|api|compile)"?[ \t]*(?:\(\s*|[ \t])([^\n;]{1,400})/gm;
const ASSIGNMENT =
  /(\w+)["'\]]{0,2}[ \t]*(?:=|:|,|by extra\()[ \t]*(?:["']([^"'\n]{1,200})["']|(\d+)\b)/g;
const RES_FOLDERS =
  /\bres\s*(?:\.|\{\s*)(?:srcDirs?|setSrcDirs|directories)\b([^\n]{0,400}(?:\n\s*["'][^\n]{0,400})*)/g;
const SOURCE_FOLDERS = /\b(?:java|kotlin)\s*\.(?:srcDirs?|setSrcDirs|directories)\b([^\n]{0,400})/g;
const STRING = /["']([^"'\n]*)["']/g;

/** What one module's build script says. */
export interface GradleScript {
  readonly isApplication: boolean;
  readonly minSdk?: number;
  readonly dependencies: readonly Dependency[];
  /** Gradle paths such as `:core:ui`. */
  readonly modules: readonly string[];
  /** As written, relative to the module. */
  readonly localLibraries: readonly string[];
  readonly mainResourceFolders: readonly string[];
  readonly otherResourceFolders: readonly string[];
  readonly sourceFolders: readonly string[];
  readonly generatedValues: ReadonlyMap<string, string>;
  /** Every dependency was understood. */
  readonly isExhaustive: boolean;
}

function stringsIn(text: string): string[] {
  return [...text.matchAll(STRING)].map((match) => match[1].replace(/^\$\{?projectDir\}?\//, ''));
}

/** Reads a Groovy or Kotlin build script as text. `outerText` is what may define its variables. */
export class GradleScriptReader {
  private readonly text: string;
  private readonly variables = new Map<string, string>();

  constructor(
    text: string,
    outerText: string,
    private readonly catalog: VersionCatalog,
  ) {
    this.text = withoutComments(text);
    for (const [, name, string, integer] of `${withoutComments(outerText)}\n${this.text}`.matchAll(
      ASSIGNMENT,
    )) {
      this.variables.set(name, string ?? integer);
    }
  }

  read(): GradleScript {
    const { text } = this;
    const folders = [...text.matchAll(RES_FOLDERS)];
    const foldersOf = (isMain: boolean): string[] =>
      folders
        .filter(({ index }) => this.isInMain(index) === isMain)
        .flatMap((match) => stringsIn(match[1]));
    const values = text.matchAll(
      /resValue[\s(]*["'](\w+)["']\s*,\s*["']([\w.]+)["']\s*,\s*(?:["']([^\n]*)["'])?/g,
    );
    return {
      isApplication: /android[.-]?application|\bapplicationId\b/i.test(text),
      minSdk:
        Number(
          this.evaluate(/\bminSdk(?:Version)?\b[ \t=(]*([^\n]{0,200})/.exec(text)?.[1] ?? ''),
        ) || undefined,
      mainResourceFolders: foldersOf(true),
      otherResourceFolders: foldersOf(false),
      sourceFolders: [...text.matchAll(SOURCE_FOLDERS)].flatMap((match) => stringsIn(match[1])),
      generatedValues: new Map(
        [...values]
          .reverse()
          .map(([, type, name, value]) => [`${type}/${name}`, this.interpolate(value ?? name)]),
      ),
      ...this.readDependencies(),
    };
  }

  /** Whether the statement at an offset is about the `main` source set. */
  private isInMain(offset: number): boolean {
    const before = this.text.slice(0, offset);
    if (/\bmain["')\]]*\.$/.test(before.slice(-20))) return true;
    const block = [...before.matchAll(/\bmain["')\]]*\s*\{/g)].at(-1);
    return (
      block !== undefined && skipBrackets(this.text, block.index + block[0].length - 1) > offset
    );
  }

  /** A number, a catalog version, or a variable by the last name of its path that is known. */
  private evaluate(expression: string): string | undefined {
    const literal = /^\d+/.exec(expression)?.[0];
    const accessor = /^libs\.versions\.([\w.]+?)\.get\(/.exec(expression)?.[1];
    if (literal ?? accessor) return literal ?? this.catalog.version(accessor ?? '');
    // Flutter's own default is whatever its SDK says.
    if (expression.startsWith('flutter.')) return undefined;
    return (expression.match(/\w+/g) ?? [])
      .map((name) => this.variables.get(name))
      .findLast((value) => value !== undefined);
  }

  private interpolate(text: string): string {
    return text.replace(
      /\$\{([^}]*)\}|\$([\w.]+)/g,
      (written, braced?: string, bare?: string) => this.evaluate(braced ?? bare ?? '') ?? written,
    );
  }

  private readDependencies(): Pick<
    GradleScript,
    'dependencies' | 'modules' | 'localLibraries' | 'isExhaustive'
  > {
    const found = {
      dependencies: [] as Dependency[],
      modules: [] as string[],
      localLibraries: [] as string[],
      isExhaustive: true,
    };
    for (const [, configuration, notation] of this.text.matchAll(DEPENDENCY)) {
      if (
        /test/i.test(configuration) ||
        /^\s*(?:platform|enforcedPlatform|kotlin)\b/.test(notation)
      )
        continue;
      const strings = stringsIn(notation);
      const accessor = /^\s*projects\.([\w.]+)/.exec(notation)?.[1];
      if (accessor) found.modules.push(`:${accessor.replaceAll('.', ':')}`);
      else if (/^\s*project\b/.test(notation)) found.modules.push(strings.at(0) ?? '');
      else if (/^\s*(?:files|fileTree)\b/.test(notation))
        found.localLibraries.push(...strings.filter((path) => !path.includes('*')));
      else {
        const libraries = this.readLibraries(notation, strings);
        found.dependencies.push(...(libraries ?? []));
        found.isExhaustive &&= libraries !== undefined;
      }
    }
    return found;
  }

  private readLibraries(notation: string, strings: readonly string[]): Dependency[] | undefined {
    const accessor = /^\s*libs\.([\w.]+)/.exec(notation)?.[1];
    if (accessor) return this.catalog.dependencies(accessor);
    const written = /^\s*group\b/.test(notation)
      ? strings.join(':')
      : (strings.at(0) ?? this.evaluate(notation.trim()) ?? '');
    const dependency = parseCoordinate(this.interpolate(written));
    return dependency && [dependency];
  }
}
