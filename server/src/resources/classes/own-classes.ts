import { type PlatformClasses, simpleName } from '../../platform/classes.js';
import {
  type FileSystem,
  filesBelow,
  parentOf,
  readProjectFile,
  resourceNameOf,
} from '../file-system.js';
import type { OwnClass } from '../project/project.js';
import { type ClassDeclaration, readSourceFile, type SourceFile } from './declarations.js';

const SOURCE_FILE = /\.(?:java|kt|cs)$/;
/** File names that are worth reading when completion lists the app's views. */
const NAMED_LIKE_A_VIEW =
  /(?:View|Layout|Button|Text|Bar|Group|Pager|Card|Chip|Switch|Box|Spinner|Widget|Picker|Container)$/;

/** `inflate(R.layout.row, null)`, or `RowBinding.inflate(inflater)`. */
const PARENTLESS_INFLATION =
  /\.[lL]ayout\.(\w+)\s*,\s*null\b|\b(\w+)Binding\.inflate\((?:[^,\n]*$|[^,\n]*,\s*null\b)/gm;

export function isSourcePath(path: string): boolean {
  return SOURCE_FILE.test(path);
}

/** .NET spells a Java package with capitals, and lets a layout spell a namespace without. */
function withPlainPackage(className: string): string {
  const dot = className.lastIndexOf('.');
  return className.slice(0, dot + 1).toLowerCase() + className.slice(dot + 1);
}

/** The classes in a project's sources. Only files that could hold a wanted class are read. */
export class OwnClasses {
  private readonly parsed = new Map<string, SourceFile>();
  private allPaths?: readonly string[];
  private parentless?: ReadonlySet<string>;

  constructor(
    private readonly files: FileSystem,
    private readonly folders: readonly string[],
    private readonly platform: PlatformClasses,
  ) {}

  find(className: string): OwnClass | undefined {
    const found = this.declarationOf(className);
    if (!found) return undefined;
    const { path, declaration } = found;
    const candidates = declaration.supertypes.map((written) =>
      this.qualify(written, this.sourceAt(path), className),
    );
    const parent =
      candidates.find(
        (name) => this.platform.get(this.platform.classOfTag(name)) ?? this.declarationOf(name),
      ) ?? candidates.at(0);
    return { parent, laysOut: declaration.laysOut || undefined, path, offset: declaration.offset };
  }

  /** The classes that may be views; whether they are follows from their ancestors. */
  likelyViews(): string[] {
    const paths = this.paths().filter(
      (path) =>
        NAMED_LIKE_A_VIEW.test(resourceNameOf(path)) || /\/(?:views?|widgets?)\//i.test(path),
    );
    return paths.flatMap((path) => {
      const { packageName, classes } = this.sourceAt(path);
      return classes
        .filter(({ name }) => !name.includes('$'))
        .map(({ name, registeredName }) => registeredName ?? `${packageName}.${name}`);
    });
  }

  /** Reads every source file, once. */
  inflatesWithoutParent(layoutName: string): boolean {
    const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();
    this.parentless ??= new Set(
      this.paths().flatMap((path) =>
        [...readProjectFile(this.files, path).matchAll(PARENTLESS_INFLATION)].map((match) =>
          plain(match[1] || match[2]),
        ),
      ),
    );
    return this.parentless.has(plain(layoutName));
  }

  private declarationOf(
    className: string,
  ): { path: string; declaration: ClassDeclaration } | undefined {
    if (!/^\w+(?:\.\w+)+(?:\$\w+)*$/.test(className)) return undefined;
    const wanted = withPlainPackage(className);
    for (const path of this.candidatePaths(className.split('$')[0])) {
      const { packageName, classes } = this.sourceAt(path);
      const declaration = classes.find(
        ({ name, registeredName }) =>
          registeredName === className || `${packageName.toLowerCase()}.${name}` === wanted,
      );
      if (declaration) return { path, declaration };
    }
    return undefined;
  }

  /** The file where the class belongs, its neighbours, files of that name elsewhere, then any C#. */
  private *candidatePaths(className: string): Generator<string> {
    const stems = this.folders.map((folder) => `${folder}/${className.replaceAll('.', '/')}`);
    yield* stems
      .flatMap((stem) => [`${stem}.java`, `${stem}.kt`])
      .filter((path) => this.files.stat(path));
    for (const folder of stems.map(parentOf))
      yield* this.files
        .list(folder)
        .map(({ name }) => `${folder}/${name}`)
        .filter(isSourcePath);
    const name = simpleName(className);
    yield* this.paths().filter((path) => resourceNameOf(path) === name);
    yield* this.paths().filter((path) => path.endsWith('.cs'));
  }

  paths(): readonly string[] {
    return (this.allPaths ??= this.folders.flatMap((folder) =>
      [...filesBelow(this.files, folder)].filter(isSourcePath),
    ));
  }

  private sourceAt(path: string): SourceFile {
    const source = this.parsed.get(path) ?? readSourceFile(readProjectFile(this.files, path));
    this.parsed.set(path, source);
    return source;
  }

  /** The full name of a supertype, by the file's imports and package. */
  private qualify(
    written: string,
    { imports, wildcardImports, packageName }: SourceFile,
    subclass: string,
  ): string {
    const [first, ...inner] = written.split('.');
    const imported = imports.get(first);
    const spellings = imported
      ? [[imported, ...inner].join('$')]
      : [
          written,
          ...[packageName, ...wildcardImports].map(
            (prefix) => `${prefix}.${[first, ...inner].join('$')}`,
          ),
          `${subclass.split('$')[0]}$${written}`,
        ];
    // .NET also drops the `com.` of Material's packages.
    const forms = spellings
      .flatMap((name) => [name, withPlainPackage(name), `com.${withPlainPackage(name)}`])
      .filter((name) => name !== subclass);
    const known = forms.find(
      (name) =>
        name.includes('.') &&
        (this.platform.get(this.platform.classOfTag(name)) ?? this.declarationOf(name)),
    );
    if (known ?? imported) return known ?? spellings[0];
    // C# may import a namespace for the whole project, in another file.
    const name = simpleName(written);
    return this.platform.get(this.platform.classOfTag(name))
      ? name
      : ([...this.platform.names()].find((other) => simpleName(other) === name) ?? written);
  }
}
