import { parseQualifiers } from '../qualifiers.js';
import type { ResourceSource } from '../source.js';

/** The values that a build script makes with `resValue`, given by `type/name`. */
export function generatedValues(values: ReadonlyMap<string, string>): ResourceSource {
  return {
    names: (type) =>
      [...values.keys()]
        .filter((key) => key.startsWith(`${type}/`))
        .map((key) => key.slice(type.length + 1)),
    variants(type, name) {
      const text = values.get(`${type}/${name}`);
      return text === undefined
        ? []
        : [{ qualifiers: parseQualifiers(''), content: { kind: 'value', written: { text } } }];
    },
  };
}
