import type { Assets } from '../../platform/assets.js';
import type { Device } from '../../platform/devices.js';
import type { Theme } from '../../resources/theme.js';
import type { Reference } from '../../resources/values/value.js';
import type { Attributes } from './attributes.js';
import type { Finding } from './findings.js';
import type { ViewGroup } from './view-group.js';
import type { View } from './view.js';

/** What all the views of one layout share while it is computed. */
export interface LayoutRun {
  readonly assets: Assets;
  readonly findings: Finding[];
  measureCalls: number;
  /** A view has asked for the whole tree to be measured and laid out again. */
  needsAnotherPass: boolean;
  /** Some view acts on the too-small state of its children, so no measure that may set it can be skipped. */
  heedsTooSmall?: boolean;
}

/** Attribute values by key, spelt as in a layout: `{ 'android:layout_width': '24dp' }`. */
export type AttributeValues = Readonly<Record<string, string>>;

/** A view's way to resources and to the inflater, under one theme. */
export interface Context {
  readonly theme: Theme;
  readonly device: Device;
  readonly run: LayoutRun;
  /**
   * Whether to show sample content that a device would not. Ask only where the answer changes
   * something: a layout that never asked serves as the runtime layout too.
   */
  isDesignTime(): boolean;
  /** Pixels for a length in dp, rounded as a dimension resource is. */
  dp(amount: number): number;
  withTheme(overlay: Reference): Context;
  /** Reads values as a view would: `attributesOf({ style: '?attr/chipStyle' })`. */
  attributesOf(values: AttributeValues): Attributes;
  /** Makes a part of a composite widget, with its layout parameters. The caller adds it to `parent`. */
  createView(className: string, parent: ViewGroup, values?: AttributeValues): View;
  /** Adds a layout's views to `parent`, and returns them. `row` varies the sample data. */
  inflateInto(parent: ViewGroup, layout: Reference, row?: number): View[];
}
