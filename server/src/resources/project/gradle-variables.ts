import type { VersionCatalog } from './version-catalog.js';

const ASSIGNMENT =
  /\b(\w{1,80})["'\]]{0,2}[ \t]*(?:=|:|(?<=\b(?:set|put)\(["']\w+["']),|by extra\()[ \t]*(?:["']([^"'\n]{1,200})["']|(\d+)\b)/g;

function assignmentsIn(text: string): [string, string][] {
  return [...text.matchAll(ASSIGNMENT)].map(([, name, string, integer]) => [
    name,
    string ?? integer,
  ]);
}

/** The strings and numbers that a build script can name, known by the last part of their path. */
export class GradleVariables {
  private readonly values = new Map<string, string | undefined>();

  /** Neither text has comments. `outerText` is the root script and `gradle.properties`. */
  constructor(
    text: string,
    outerText: string,
    private readonly catalog: VersionCatalog,
  ) {
    // Two maps may use one key, and a wrong value is worse than none.
    for (const [name, value] of assignmentsIn(outerText)) {
      this.values.set(
        name,
        this.values.has(name) && this.values.get(name) !== value ? undefined : value,
      );
    }
    for (const [name, value] of assignmentsIn(text)) this.values.set(name, value);
  }

  /** A number, a string, a catalog version or a variable. */
  evaluate(expression: string): string | undefined {
    const [, number, string] = /^(?:(\d+)|["'](.*)["'])/.exec(expression) ?? [];
    if (number ?? string) return number ?? this.interpolate(string);
    const accessor = /^libs\.versions\.([\w.]+?)\.get\(/.exec(expression)?.[1];
    if (accessor) return this.catalog.version(accessor);
    // Flutter's own default is whatever its SDK says.
    if (expression.startsWith('flutter.')) return undefined;
    return (expression.match(/\w+/g) ?? [])
      .map((name) => this.values.get(name))
      .findLast((value) => value !== undefined);
  }

  /** Fills in `$name` and `${name}`, and leaves those that are unknown. */
  interpolate(text: string): string {
    return text.replace(
      /\$\{([^}"']*)\}|\$([\w.]+)/g,
      (written, braced?: string, bare?: string) => this.evaluate(braced ?? bare ?? '') ?? written,
    );
  }
}
