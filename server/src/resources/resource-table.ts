import type { AttributeDefinition } from '../platform/facts.js';
import { detached } from '../xml/detached.js';
import type { FactSource } from './fact-source.js';
import type { QualifierMatcher } from './qualifiers.js';
import type { ResourceSource, Variant } from './source.js';
import { compileValue, ANY_FORMAT } from './values/compile.js';
import { type CompiledValue, type Reference, referenceToAttribute } from './values/value.js';

const MAX_REMEMBERED_VALUES = 2_000;

interface KnownAttribute {
  readonly definition?: AttributeDefinition;
  readonly compiled: Map<string, CompiledValue | undefined>;
}

/** Everything that a project can name, on any device. */
export class ResourceTable {
  private readonly attributes = new Map<string, KnownAttribute>();

  /**
   * `sources` come in rising priority: libraries, then the modules' folders. `fallbacks`, such as
   * other flavours, are asked only for what the sources lack.
   */
  constructor(
    readonly framework: FactSource,
    readonly sources: readonly ResourceSource[],
    private readonly fallbacks: readonly ResourceSource[] = [],
  ) {}

  variants({ framework, type, name }: Reference, matcher?: QualifierMatcher): Variant[] {
    if (framework) return this.framework.variants(type, name);
    const ask = (sources: readonly ResourceSource[]): Variant[] =>
      sources.flatMap((source) => source.variants(type, name, matcher));
    const found = ask(this.sources);
    // Declarations add up, where values replace one another.
    return found.length > 0 && type !== 'attr' && type !== 'styleable'
      ? found
      : [...ask(this.fallbacks), ...found];
  }

  has(reference: Reference): boolean {
    return this.variants(reference).length > 0;
  }

  /** The framework's public names, or the app's and its libraries'. */
  names(type: string, framework: boolean): Set<string> {
    const sources = framework ? [this.framework] : [...this.fallbacks, ...this.sources];
    return new Set(sources.flatMap((source) => [...source.names(type)]));
  }

  /** The formats of `android:name` or `app:name`, if it is declared. */
  attribute(key: string): AttributeDefinition | undefined {
    return this.knownAttribute(key).definition;
  }

  /** The keys of the attributes in a `declare-styleable`. */
  styleable(name: string, framework: boolean): string[] {
    const variants = this.variants({ framework, type: 'styleable', name });
    return variants.flatMap(({ content }) => (content.kind === 'styleable' ? content.members : []));
  }

  /** An attribute's value in a layout or drawable; nothing if it fits none of the formats. */
  compile(key: string, written: string): CompiledValue | undefined {
    const { definition = ANY_FORMAT, compiled } = this.knownAttribute(key);
    let value = compiled.get(written);
    if (value === undefined) {
      const copy = detached(written);
      value = compileValue(copy, definition);
      if (compiled.size >= MAX_REMEMBERED_VALUES) compiled.clear();
      compiled.set(copy, value);
    }
    return value;
  }

  private knownAttribute(key: string): KnownAttribute {
    let known = this.attributes.get(key);
    if (!known) {
      const definitions = (
        /^(?:android|app):/.test(key) ? this.variants(referenceToAttribute(key)) : []
      ).flatMap(({ content }) => (content.kind === 'attribute' ? [content.definition] : []));
      // A styleable may name an attribute without repeating its formats.
      const definition =
        definitions.findLast(({ formats }) => formats.length > 0) ?? definitions.at(0);
      known = { definition, compiled: new Map() };
      this.attributes.set(detached(key), known);
    }
    return known;
  }
}
