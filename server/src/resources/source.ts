import type { AttributeDefinition, ImageFact } from '../platform/facts.js';
import type { DataNode } from '../xml/data-tree.js';
import type { FileSystem } from './file-system.js';
import type { QualifierMatcher, Qualifiers } from './qualifiers.js';
import type { StyledText } from './values/value.js';

/** A value as a values file spells it, not yet read against any format. */
export interface WrittenValue {
  readonly text: string;
  /** The text with its markup, where there is any. */
  readonly content?: readonly (DataNode | string)[];
  readonly offset?: number;
}

export type Content =
  | { readonly kind: 'value'; readonly written: WrittenValue }
  | { readonly kind: 'text'; readonly text: StyledText }
  | {
      readonly kind: 'style';
      readonly parent?: string;
      readonly items: ReadonlyMap<string, WrittenValue>;
    }
  | { readonly kind: 'array'; readonly items: readonly WrittenValue[] }
  | { readonly kind: 'attribute'; readonly definition: AttributeDefinition }
  | { readonly kind: 'styleable'; readonly members: readonly string[] }
  | { readonly kind: 'file'; readonly path: string; readonly files: FileSystem }
  | { readonly kind: 'tree'; readonly root: DataNode }
  | { readonly kind: 'image'; readonly image: ImageFact }
  /** An id, or a built-in resource of which only the name is kept. */
  | { readonly kind: 'name' };

/** Where a resource is defined. The offset counts `\r\n` as one character. */
export interface Origin {
  readonly path: string;
  readonly offset?: number;
}

/** One definition of a resource, in one folder. */
export interface Variant {
  readonly qualifiers: Qualifiers;
  readonly content: Content;
  /** Absent for the built-in facts. */
  readonly origin?: Origin;
}

/** A `res` folder, a library or a table of built-in facts. */
export interface ResourceSource {
  /** With a matcher, folders that the device would never use may be left unread. */
  variants(type: string, name: string, matcher?: QualifierMatcher): readonly Variant[];
  names(type: string): Iterable<string>;
}
