import { skipBrackets, withoutComments, withoutCommentsOrStrings } from '../project/source-text.js';

export interface ClassDeclaration {
  /** With its outer classes: `Outer$Inner`. */
  readonly name: string;
  /** The name that C#'s `[Register]` gives it. */
  readonly registeredName?: string;
  /** As written, without type arguments; the likeliest to be the superclass comes first. */
  readonly supertypes: readonly string[];
  readonly laysOut: boolean;
  readonly offset: number;
}

export interface SourceFile {
  readonly packageName: string;
  /** Full names by the simple name or alias that the file knows them by. */
  readonly imports: ReadonlyMap<string, string>;
  readonly wildcardImports: readonly string[];
  readonly classes: readonly ClassDeclaration[];
}

/** A header with no body ends where the next declaration starts. */
const HEADER_END =
  /\{|;|\}|\n\s*(?:class|object|fun|val|var|interface|data|enum|sealed|open|abstract)\b/y;

/** A class's header with every bracketed part cut down to its opening bracket, and where it ends. */
function readHeader(code: string, start: number): { header: string; end: number } {
  let header = '';
  let index = start;
  while (index < code.length && header.length < 2_000) {
    HEADER_END.lastIndex = index;
    if (HEADER_END.test(code)) break;
    header += code[index];
    index = code[index] === '(' || code[index] === '<' ? skipBrackets(code, index) : index + 1;
  }
  return { header, end: index };
}

function supertypesIn(header: string): string[] {
  const extended = /\bextends\s+([\w.]+)/.exec(header)?.[1];
  if (extended) return [extended];
  const listed = [
    ...(/:(.*)/s.exec(header.split(/\bwhere\b/)[0])?.[1] ?? '')
      .replace(/global::/g, '')
      .matchAll(/(?:^|,)\s*([\w.]+)<?\s*(\()?/g),
  ];
  // In Kotlin the superclass may be anywhere in the list; it is the one whose constructor is called.
  return listed
    .sort((a, b) => Number(Boolean(b[2])) - Number(Boolean(a[2])))
    .map((match) => match[1]);
}

function readClasses(code: string, withStrings: string): ClassDeclaration[] {
  const found: { name: string; offset: number; end: number; header: string; hooks: number[] }[] =
    [];
  const around = (offset: number): (typeof found)[number] | undefined =>
    found.findLast(({ offset: start, end }) => start < offset && offset < end);
  for (const match of code.matchAll(/(?<![.:])\bclass\s+(\w+)/g)) {
    const { header, end } = readHeader(code, match.index + match[0].length);
    const outer = around(match.index);
    const offset = match.index + match[0].length - match[1].length;
    found.push({
      name: outer ? `${outer.name}$${match[1]}` : match[1],
      offset,
      end: code[end] === '{' ? skipBrackets(code, end) : end,
      header,
      hooks: [],
    });
  }
  for (const { index } of code.matchAll(/\b(?:void|fun)\s+[oO]n(?:Measure|Layout)\s*\(/g))
    around(index)?.hooks.push(index);
  return found.map(({ name, offset, header, hooks }) => ({
    name,
    offset,
    registeredName: /Register\s*\(\s*"([\w./$]+)"[^{};]*$/
      .exec(withStrings.slice(Math.max(0, offset - 400), offset))?.[1]
      .replaceAll('/', '.'),
    supertypes: supertypesIn(header),
    laysOut: hooks.length > 0,
  }));
}

/** Finds the classes of a Java, Kotlin or C# file, and what they extend, without compiling it. */
export function readSourceFile(text: string): SourceFile {
  const code = withoutCommentsOrStrings(text).replaceAll('`', ' ');
  const imports = new Map<string, string>();
  const wildcardImports: string[] = [];
  for (const [, name, star, alias] of code.matchAll(
    /(?:^|;)[ \t]*import\s+(\w+(?:\.\w+)*)(\.\*)?(?:[ \t]+as[ \t]+(\w+))?/gm,
  )) {
    if (star) wildcardImports.push(name);
    else imports.set(alias ?? name.slice(name.lastIndexOf('.') + 1), name);
  }
  for (const [, alias, name] of code.matchAll(/^[ \t]*using\s+(?:(\w+)\s*=\s*)?([\w.]+)\s*;/gm)) {
    if (alias) imports.set(alias, name);
    else wildcardImports.push(name);
  }
  const packageName = /^[ \t]*(?:package|namespace)\s+([\w.]+)/m.exec(code)?.[1] ?? '';
  return {
    packageName,
    imports,
    wildcardImports,
    classes: readClasses(code, withoutComments(text)),
  };
}
