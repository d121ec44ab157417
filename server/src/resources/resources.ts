import { describeLimit, LIMITS } from '../limits.js';
import type { Device } from '../platform/devices.js';
import type { AttributeDefinition } from '../platform/facts.js';
import { type DataTree, parseDataTree } from '../xml/data-tree.js';
import { QualifierMatcher } from './qualifiers.js';
import type { ResourceTable } from './resource-table.js';
import type { Variant, WrittenValue } from './source.js';
import { flattenStyle, type Style } from './style.js';
import { ANY_FORMAT, compileValue } from './values/compile.js';
import { pseudoLocalize } from './values/pseudo-locale.js';
import { buildString } from './values/strings.js';
import { type CompiledValue, formatReference, type Reference } from './values/value.js';

const STRING_FORMAT: AttributeDefinition = { formats: ['string'] };
export const PSEUDO_LOCALE = 'en-XA';

/** A project's resources as one device sees them. Replaced whole when any of them changes. */
export class Resources {
  readonly matcher: QualifierMatcher;
  private readonly chosen = new Map<string, Variant | undefined>();
  private readonly styles = new Map<string, Style>();
  private readonly values = new Map<WrittenValue, CompiledValue | undefined>();
  private readonly trees = new Map<Variant, DataTree>();

  constructor(
    readonly table: ResourceTable,
    readonly device: Device,
  ) {
    this.matcher = new QualifierMatcher(device);
  }

  /** The variant that Android picks on this device. */
  choose(reference: Reference): Variant | undefined {
    const key = formatReference(reference);
    if (!this.chosen.has(key))
      this.chosen.set(key, this.matcher.best(this.table.variants(reference, this.matcher)));
    return this.chosen.get(key);
  }

  /** Whether the name exists on any device. */
  has(reference: Reference): boolean {
    if (reference.type !== 'id' && this.choose(reference)) return true;
    return this.table.has(reference);
  }

  /** A style with all that it inherits. */
  style(reference: Reference): Style {
    const key = formatReference(reference);
    let style = this.styles.get(key);
    if (!style) {
      style = flattenStyle(reference, this);
      this.styles.set(key, style);
    }
    return style;
  }

  /** Reads a value from a values file, as a resource of a type or as an attribute's item. */
  compile(
    written: WrittenValue,
    as: { type: string } | { key: string },
  ): CompiledValue | undefined {
    if (!this.values.has(written)) {
      const isString = 'type' in as && as.type === 'string';
      const definition =
        'key' in as ? this.table.attribute(as.key) : isString ? STRING_FORMAT : undefined;
      const asString = (): ReturnType<typeof buildString> => {
        const built = buildString(written.content ?? [written.text]);
        return isString && this.device.locale === PSEUDO_LOCALE ? pseudoLocalize(built) : built;
      };
      // The built-in facts spell enums and flags as numbers, whatever the attribute's formats.
      const value = compileValue(written.text, definition ?? ANY_FORMAT, asString);
      this.values.set(written, value ?? compileValue(written.text, { formats: ['integer'] }));
    }
    return this.values.get(written);
  }

  /** The XML of a drawable, colour list, font family or menu. */
  tree(variant: Variant): DataTree {
    const { content } = variant;
    if (content.kind === 'tree') return content;
    if (content.kind !== 'file' || !/\.a?xml$/i.test(content.path))
      return { problem: 'it is not an XML file' };
    let tree = this.trees.get(variant);
    if (!tree) {
      const tooLarge = (content.files.stat(content.path)?.size ?? 0) > LIMITS.documentSize.maximum;
      tree = tooLarge
        ? { problem: `it ${describeLimit('documentSize')}` }
        : parseDataTree(content.files.readText(content.path)?.text ?? '');
      this.trees.set(variant, tree);
    }
    return tree;
  }
}
