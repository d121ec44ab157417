import type { Analysis } from '../analysis/analysis.js';
import { formatDp } from '../platform/devices.js';
import type { Finding } from '../engine/core/findings.js';
import type { Source } from '../engine/core/source.js';
import type { View } from '../engine/core/view.js';
import type { Layout } from '../engine/inflate/layout.js';
import {
  findAttribute,
  type Range,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';

/** What a rule looks at: one file, and one computed layout of it. */
export class RuleContext {
  readonly document: XmlDocument;
  /** The views made from this file's own elements. */
  readonly views: readonly View[];
  private readonly viewsByElement = new Map<XmlElement, View>();

  constructor(
    readonly analysis: Analysis,
    readonly layout: Layout,
  ) {
    this.document = analysis.document;
    this.views = layout.views.filter((view) => view.source?.file.document === this.document);
    for (const view of layout.views) {
      const element = this.elementOf(view);
      if (element && !this.viewsByElement.has(element)) this.viewsByElement.set(element, view);
    }
  }

  /** This file's views of one class of the engine. */
  viewsOf<T extends View>(kind: abstract new (...args: never[]) => T): T[] {
    return this.views.filter((view): view is T => view instanceof kind);
  }

  /** The view of an element; for an `include`, the first view that it brings. */
  viewOf(element: XmlElement): View | undefined {
    return this.viewsByElement.get(element);
  }

  /** The element of this file that stands for a view or a finding: its own, or the `include` that brought it. */
  elementOf({ source }: { readonly source?: Source }): XmlElement | undefined {
    let outer = source;
    while (outer && outer.file.document !== this.document) outer = outer.includedBy;
    return outer?.element;
  }

  /** An attribute as written in this file, on a view's element or on the `include` that brought it. */
  attributeOf(view: View, key: string): XmlAttribute | undefined {
    const element = this.elementOf(view);
    return element && findAttribute(element, key);
  }

  /** The value of the first of `keys` that is written here; else, as when a style sets it, the tag's name. */
  rangeOf(view: View, ...keys: string[]): Range {
    const written = keys.map((key) => this.attributeOf(view, key)).find(Boolean);
    return written?.valueRange ?? this.elementOf(view)?.nameRange ?? { start: 0, end: 0 };
  }

  /** What inflation met in this file's own elements. */
  findings<Kind extends Finding['kind']>(kind: Kind): Extract<Finding, { kind: Kind }>[] {
    return this.layout.findings.filter(
      (finding): finding is Extract<Finding, { kind: Kind }> =>
        finding.kind === kind && finding.source.file.document === this.document,
    );
  }

  /** `48dp`. */
  dp(pixels: number): string {
    return formatDp(pixels, this.analysis.device);
  }
}
