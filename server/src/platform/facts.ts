/** The shape of the generated files in `data/`. The scripts in `scripts/facts/` write them. */

export type Format =
  | 'reference'
  | 'string'
  | 'integer'
  | 'boolean'
  | 'color'
  | 'float'
  | 'dimension'
  | 'fraction'
  | 'enum'
  | 'flags';

export interface AttributeDefinition {
  /** Empty when the attribute takes anything. */
  readonly formats: readonly Format[];
  /** The members of its enum or flags. */
  readonly symbols?: Readonly<Record<string, number>>;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly apiLevel?: number;
}

/** Tag, attributes by key, children. */
export type TreeFact = readonly [string, Record<string, string>, ...TreeFact[]];

export interface ImageFact {
  readonly width: number;
  readonly height: number;
  /** Left, top, right, bottom; nine-patches only. */
  readonly padding?: readonly [number, number, number, number];
  readonly opticalInsets?: readonly [number, number, number, number];
}

/** A plain string is a value as a values file would spell it; `null` records only the name. */
export type ContentFact =
  | string
  | null
  | { readonly text: string }
  | { readonly parent?: string; readonly items: Record<string, string> }
  | { readonly array: readonly string[] }
  | { readonly tree: TreeFact }
  | { readonly image: ImageFact }
  | { readonly attribute: AttributeDefinition }
  | { readonly members: readonly string[] };

/** Content by qualifiers, as in a folder's name; the default is `''`. */
export type ResourceFact = Readonly<Record<string, ContentFact>>;

export interface ClassFact {
  readonly parent?: string;
  /** It has an `onMeasure` or `onLayout` of its own. */
  readonly laysOut?: true;
  readonly abstract?: true;
}
