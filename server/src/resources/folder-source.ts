import { describeLimit, LIMITS } from '../limits.js';
import { type FileSystem, fileNameOf, parentOf, resourceNameOf } from './file-system.js';
import { NameScanner } from './name-scanner.js';
import { parseFolderName, type QualifierMatcher, type Qualifiers } from './qualifiers.js';
import type { ResourceSource, Variant } from './source.js';
import { readValuesFile } from './values-file.js';

/** Variants by type, then name. */
type Index = Map<string, Map<string, Variant[]>>;

/** Any XML resource can declare an id by writing `@+id/name`. */
const DECLARED_ID = /<!--[^]*?(?:-->|$)|@\+id\/([^\s"'<]+)/g;
const DEFINED_NAME = /\sname\s*=\s*["']\s*([^\s"']+)/g;

interface Subfolder {
  readonly path: string;
  readonly type: string;
  readonly qualifiers: Qualifiers;
  index?: Index;
  files?: readonly string[];
}

function isTranslation({ type, qualifiers }: Subfolder): boolean {
  return type === 'values' && qualifiers.locale !== undefined;
}

function add(index: Index, type: string, name: string, variant: Variant): void {
  const names = index.get(type) ?? new Map<string, Variant[]>();
  index.set(type, names);
  const variants = names.get(name);
  if (variants) variants.push(variant);
  else names.set(name, [variant]);
}

/** The resources in one `res` folder. A subfolder is read when a look-up first needs it. */
export class FolderSource implements ResourceSource {
  /** Why a values file could not be read, by path. */
  readonly unreadable = new Map<string, string>();
  private subfolders?: Subfolder[];
  private readonly valuesByFile = new Map<string, Index>();
  private readonly ids: NameScanner;
  private readonly translatedNames: NameScanner;
  private xmlPaths?: string[];
  /** .NET's build puts the names of files, and references to them, in lower case. */
  private readonly ignoresCase: boolean;

  constructor(
    readonly path: string,
    private readonly files: FileSystem,
  ) {
    this.ignoresCase = fileNameOf(path) === 'Resources';
    this.ids = new NameScanner(files, DECLARED_ID);
    this.translatedNames = new NameScanner(files, DEFINED_NAME);
  }

  variants(type: string, name: string, matcher?: QualifierMatcher): Variant[] {
    const found: Variant[] = [];
    for (const subfolder of this.subfoldersWith(type)) {
      if (
        matcher
          ? !matcher.matches(subfolder.qualifiers)
          : this.isTranslationWithout(subfolder, name)
      )
        continue;
      const key = this.ignoresCase && subfolder.type !== 'values' ? name.toLowerCase() : name;
      found.push(...(this.indexOf(subfolder).get(type)?.get(key) ?? []));
    }
    return type === 'id' ? [...found, ...this.declarationsOfId(name)] : found;
  }

  *names(type: string): Generator<string> {
    for (const subfolder of this.subfoldersWith(type)) {
      // A translation adds no names, and reading them all would be slow.
      if (subfolder.qualifiers.locale) continue;
      yield* this.indexOf(subfolder).get(type)?.keys() ?? [];
    }
    if (type === 'id') for (const path of this.xmlFiles()) yield* this.ids.namesIn(path).keys();
  }

  qualifiersInUse(): Qualifiers[] {
    return this.listSubfolders().map(({ qualifiers }) => qualifiers);
  }

  /** The XML files of every type but `values` and `raw`. */
  private xmlFiles(): readonly string[] {
    return (this.xmlPaths ??= this.listSubfolders()
      .filter(({ type }) => type !== 'values' && type !== 'raw')
      .flatMap((subfolder) => this.filesIn(subfolder))
      .filter((path) => /\.a?xml$/i.test(path)));
  }

  allFiles(): string[] {
    return this.listSubfolders().flatMap((subfolder) => this.filesIn(subfolder));
  }

  /** Reads the untranslated values in small steps, so that a later look-up finds them ready. */
  *preload(): Generator<void> {
    for (const subfolder of this.listSubfolders()) {
      if (subfolder.type !== 'values' || subfolder.qualifiers.locale) continue;
      for (const path of this.filesIn(subfolder))
        if (/\.xml$/i.test(path)) yield* this.readValues(path, subfolder.qualifiers);
    }
  }

  /** Reads, a file at a time, what only the search for a missing name needs. */
  *preloadNames(): Generator<void> {
    const translations = this.listSubfolders()
      .filter(isTranslation)
      .flatMap((subfolder) => this.filesIn(subfolder));
    for (const path of this.xmlFiles()) yield void this.ids.namesIn(path);
    for (const path of translations) yield void this.translatedNames.namesIn(path);
  }

  /** Forgets what was read from a file whose text has changed. */
  fileEdited(path: string): void {
    this.ids.forget(path);
    this.translatedNames.forget(path);
    this.valuesByFile.delete(path);
    this.unreadable.delete(path);
    const subfolder = this.subfolders?.find((candidate) => candidate.path === parentOf(path));
    if (subfolder?.type === 'values') subfolder.index = undefined;
  }

  /** Forgets the listings too, after a file or folder has come or gone. */
  fileAddedOrRemoved(path: string): void {
    for (const known of [...this.valuesByFile.keys(), path]) {
      if (known.startsWith(path)) this.fileEdited(known);
    }
    this.subfolders = this.xmlPaths = undefined;
  }

  private listSubfolders(): Subfolder[] {
    return (this.subfolders ??= this.files
      .list(this.path)
      .filter((entry) => entry.isDirectory)
      .map(({ name }) => ({ path: `${this.path}/${name}`, ...parseFolderName(name) })));
  }

  /** Parsing a hundred translations to learn that a half-typed name is in none would stall typing. */
  private isTranslationWithout(subfolder: Subfolder, name: string): boolean {
    if (!isTranslation(subfolder) || subfolder.index) return false;
    return !this.filesIn(subfolder).some((path) => this.translatedNames.namesIn(path).has(name));
  }

  private subfoldersWith(type: string): Subfolder[] {
    const isDeclaration = type === 'attr' || type === 'styleable' || type === 'id';
    return this.listSubfolders().filter(
      (subfolder) =>
        subfolder.type === type ||
        (subfolder.type === 'values' && !(isDeclaration && subfolder.qualifiers.locale)),
    );
  }

  private filesIn(subfolder: Subfolder): readonly string[] {
    return (subfolder.files ??= this.files
      .list(subfolder.path)
      .filter(({ name, isDirectory }) => !isDirectory && !/^\.|~$/.test(name))
      .map(({ name }) => `${subfolder.path}/${name}`));
  }

  private indexOf(subfolder: Subfolder): Index {
    if (subfolder.index) return subfolder.index;
    const index: Index = new Map();
    const { type, qualifiers } = subfolder;
    for (const path of this.filesIn(subfolder)) {
      if (type !== 'values') {
        const content = { kind: 'file', path, files: this.files } as const;
        const name = resourceNameOf(path);
        add(index, type, this.ignoresCase ? name.toLowerCase() : name, {
          qualifiers,
          content,
          origin: { path },
        });
      } else if (/\.xml$/i.test(path)) {
        for (const [valueType, names] of this.valuesOf(path, qualifiers) ?? []) {
          for (const [name, variants] of names)
            for (const variant of variants) add(index, valueType, name, variant);
        }
      }
    }
    return (subfolder.index = index);
  }

  private valuesOf(path: string, qualifiers: Qualifiers): Index | undefined {
    Array.from(this.readValues(path, qualifiers));
    return this.valuesByFile.get(path);
  }

  private *readValues(path: string, qualifiers: Qualifiers): Generator<void> {
    if (this.valuesByFile.has(path)) return;
    const index: Index = new Map();
    const tooLarge = (this.files.stat(path)?.size ?? 0) > LIMITS.valuesSize.maximum;
    const decoded = tooLarge ? undefined : this.files.readText(path);
    if (tooLarge)
      this.unreadable.set(
        path,
        `${fileNameOf(path)} was skipped: it ${describeLimit('valuesSize')}.`,
      );
    if (decoded?.problem) this.unreadable.set(path, `${fileNameOf(path)}: ${decoded.problem}`);
    for (const { definitions, problem } of decoded ? readValuesFile(decoded.text) : []) {
      if (problem)
        this.unreadable.set(path, `${fileNameOf(path)} was not read in full: ${problem}.`);
      for (const { type, name, content, offset } of definitions) {
        add(index, type, name, { qualifiers, content, origin: { path, offset } });
      }
      yield;
    }
    this.valuesByFile.set(path, index);
  }

  private declarationsOfId(name: string): Variant[] {
    const { qualifiers } = parseFolderName('');
    return this.xmlFiles().flatMap((path): Variant[] => {
      const offset = this.ids.namesIn(path).get(name);
      return offset === undefined
        ? []
        : [{ qualifiers, content: { kind: 'name' }, origin: { path, offset } }];
    });
  }
}
