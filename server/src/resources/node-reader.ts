import type { DataNode } from '../xml/data-tree.js';
import { colorOfElement, DEFAULT_STATE, resolveColor, type ViewState } from './colors.js';
import type { Theme, Value } from './theme.js';
import { unlessNull, ValueReader } from './value-reader.js';

/** Reads the attributes of one element of a drawable, colour list, font family or menu. */
export class NodeReader extends ValueReader {
  constructor(
    readonly node: DataNode,
    theme: Theme,
    readonly state: ViewState = DEFAULT_STATE,
  ) {
    super(theme);
  }

  value(key: string): Value | undefined {
    const written = this.node.attributes[key];
    const compiled =
      written === undefined ? undefined : this.theme.resources.table.compile(key, written);
    return unlessNull(compiled && this.theme.resolve(compiled));
  }

  color(key: string): number | undefined {
    const value = this.value(key);
    if (value) return resolveColor(value, this.theme, this.state);
    const inline = this.inline(key);
    return inline && colorOfElement(inline.node, this.theme, this.state);
  }

  /** A reader of another element, in the same theme and state. */
  at(node: DataNode): NodeReader {
    return new NodeReader(node, this.theme, this.state);
  }

  child(tag: string): NodeReader | undefined {
    const node = this.node.children.findLast((child) => child.tag === tag);
    return node && this.at(node);
  }

  /** The element that `<aapt:attr name="…">` gives in place of an attribute's value. */
  inline(key: string): NodeReader | undefined {
    const holder = this.node.children.find(
      ({ tag, attributes }) => tag.endsWith(':attr') && attributes.name === key,
    );
    return holder?.children[0] && this.at(holder.children[0]);
  }

  protected cannotRead(): void {
    // Only layouts are checked; a drawable does its best with what it has.
  }
}
