import type { Dependency } from './description.js';
import { countSourcesOfResources, hasOnlyHarmlessPlugins } from './gradle-certainty.js';
import { GradleVariables } from './gradle-variables.js';
import { skipBrackets, withoutComments } from './source-text.js';
import { parseCoordinate, type VersionCatalog } from './version-catalog.js';

const DEPENDENCY =
  /(?:^|[{;).]|\badd\()[ \t]*"?(\w{0,60}(?:[iI]mplementation|Api)|api|compile)"?,?[ \t]*(?:\(\s*|[ \t])([^\n;]{1,400})/gm;
const RES_FOLDERS =
  /\bres\s*(?:\.|\{\s*)(?:srcDirs?|setSrcDirs|directories)\b([^\n}]{0,400}(?:\n\s*["'[][^\n}]{0,400}){0,200})/g;
const SOURCE_FOLDERS = /\b(?:java|kotlin)\s*\.(?:srcDirs?|setSrcDirs|directories)\b([^\n]{0,400})/g;
const RES_VALUE =
  /\bresValue[\s(]*(?:type\s*=\s*)?["'](\w+)["']\s*,\s*(?:name\s*=\s*)?["']([\w.]+)["']\s*,\s*(?:value\s*=\s*)?("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[^\n}]*)/g;
const STRING = /["']([^"'\n]*)["']/g;
/** What is left of a list of folders once its strings are taken out, if it is nothing but a list. */
const PLAIN_LIST = /^(?:[\s=+,.()[\]]|listOf|setOf|files?|add(?:All)?)*$/;
/** For a `resValue` that only the build can work out. */
const NEUTRAL_VALUES: Readonly<Record<string, string | undefined>> = {
  color: '#808080',
  dimen: '0dp',
  integer: '0',
  bool: 'false',
};

/** What one module's build script says. Paths are as written, relative to the module. */
export interface GradleScript {
  readonly isApplication: boolean;
  readonly minSdk?: number;
  readonly dependencies: readonly Dependency[];
  /** Gradle paths such as `:core:ui`. */
  readonly modules: readonly string[];
  readonly localLibraries: readonly string[];
  readonly mainResourceFolders: readonly string[];
  readonly otherResourceFolders: readonly string[];
  readonly sourceFolders: readonly string[];
  readonly manifest?: string;
  readonly generatedValues: ReadonlyMap<string, string>;
  readonly variables: GradleVariables;
  /** Everything in it that can add resources was understood. */
  readonly isExhaustive: boolean;
}

function stringsIn(text: string): string[] {
  return [...text.matchAll(STRING)].map((match) => match[1].replace(/^\$\{?projectDir\}?\//, ''));
}

/** Reads a Groovy or Kotlin build script as text. `outerText` is what may define its variables. */
export class GradleScriptReader {
  private readonly text: string;
  private readonly variables: GradleVariables;
  /** The statements that can add resources and were understood. */
  private understood = 0;

  constructor(
    text: string,
    outerText: string,
    private readonly catalog: VersionCatalog,
  ) {
    this.text = withoutComments(text);
    this.variables = new GradleVariables(this.text, withoutComments(outerText), catalog);
  }

  read(): GradleScript {
    const { text, variables } = this;
    const facts = {
      ...this.readResourceFolders(),
      ...this.readDependencies(),
      generatedValues: this.readGeneratedValues(),
    };
    return {
      ...facts,
      variables,
      isApplication:
        /android[.-]?application|\bapplicationId[ \t=(]+["'\w]/i.test(text) &&
        !/android[.-]?library/i.test(text),
      minSdk:
        Number(
          variables.evaluate(/\bminSdk(?:Version)?\b[ \t=(]*([^\n]{0,200})/.exec(text)?.[1] ?? ''),
        ) || undefined,
      sourceFolders: [...text.matchAll(SOURCE_FOLDERS)].flatMap((match) => stringsIn(match[1])),
      manifest: /\bmanifest\.srcFile[ \t(]+["']([^"']+)/.exec(text)?.[1],
      isExhaustive:
        this.understood === countSourcesOfResources(text) &&
        hasOnlyHarmlessPlugins(text, this.catalog),
    };
  }

  private readResourceFolders(): Pick<
    GradleScript,
    'mainResourceFolders' | 'otherResourceFolders'
  > {
    const [mainResourceFolders, otherResourceFolders]: string[][] = [[], []];
    for (const { 1: list, index } of this.text.matchAll(RES_FOLDERS)) {
      const folders = stringsIn(list);
      (this.isInMain(index) ? mainResourceFolders : otherResourceFolders).push(...folders);
      if (folders.length > 0 && PLAIN_LIST.test(list.replace(STRING, ''))) this.understood++;
    }
    return { mainResourceFolders, otherResourceFolders };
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

  /** The first definition wins: it is the default configuration's, before those of flavours. */
  private readGeneratedValues(): Map<string, string> {
    const values = new Map<string, string>();
    for (const [, type, name, expression] of this.text.matchAll(RES_VALUE)) {
      const value = this.variables.evaluate(expression);
      const key = `${type}/${name}`;
      if (!values.has(key))
        values.set(
          key,
          value === undefined || value.includes('$') ? (NEUTRAL_VALUES[type] ?? name) : value,
        );
      this.understood++;
    }
    return values;
  }

  private readDependencies(): Pick<GradleScript, 'dependencies' | 'modules' | 'localLibraries'> {
    const found = {
      dependencies: [] as Dependency[],
      modules: [] as string[],
      localLibraries: [] as string[],
    };
    for (const [, configuration, notation] of this.text.matchAll(DEPENDENCY)) {
      if (/test/i.test(configuration)) continue;
      const strings = stringsIn(notation);
      const accessor = /^\s*projects\.([\w.]+)/.exec(notation)?.[1];
      const isFiles = /^\s*(?:files|fileTree)\b/.test(notation);
      if (accessor) found.modules.push(`:${accessor.replaceAll('.', ':')}`);
      else if (/^\s*project\b/.test(notation)) found.modules.push(strings.at(0) ?? '');
      else if (isFiles) found.localLibraries.push(...strings.filter((path) => !path.includes('*')));
      else if (!/^\s*(?:platform|enforcedPlatform|kotlin)\b/.test(notation)) {
        const libraries = this.readLibraries(notation, strings);
        if (!libraries) continue;
        found.dependencies.push(...libraries);
      }
      // After a comma come further dependencies, which are not read.
      if (isFiles || !/,(?!\s*\w+\s*[:=])/.test(notation)) this.understood++;
    }
    return found;
  }

  private readLibraries(notation: string, strings: readonly string[]): Dependency[] | undefined {
    const accessor = /^\s*libs\.([\w.]+)/.exec(notation)?.[1];
    if (accessor) return this.catalog.dependencies(accessor);
    const written = /^\s*group\b/.test(notation)
      ? strings.join(':')
      : (strings.at(0) ?? this.variables.evaluate(notation.trim()) ?? '');
    const dependency = parseCoordinate(this.variables.interpolate(written));
    return dependency && [dependency];
  }
}
