import { enforceLimit, LimitExceeded } from '../../limits.js';
import type { Assets } from '../../platform/assets.js';
import type { Theme } from '../../resources/theme.js';
import { roundToPixelSize, toPixels } from '../../resources/values/dimensions.js';
import type { Reference } from '../../resources/values/value.js';
import { findAttribute, type XmlDocument, type XmlElement } from '../../xml/document.js';
import type { WrittenAttributes } from '../core/attributes.js';
import type { AttributeValues, Context, LayoutRun } from '../core/context.js';
import type { Observation } from '../core/findings.js';
import type { LayoutParams } from '../core/layout-params.js';
import type { LayoutFile, Source } from '../core/source.js';
import { ViewGroup } from '../core/view-group.js';
import { type View, VISIBILITIES } from '../core/view.js';
import { substituteClass } from './substitutions.js';
import type { ViewClasses } from './view-classes.js';
import { applyOwnTheme, createView, readAttributes } from './view-factory.js';
import { fromValues, writtenAttributes } from './written-attributes.js';

/** Elements that say something about their parent and make no view. */
export const MARKER_TAGS: ReadonlySet<string> = new Set(['requestFocus', 'tag', 'aapt:attr']);

/** All that a layout depends on, beside its own text. */
export interface Environment {
  readonly theme: Theme;
  readonly classes: ViewClasses;
  readonly assets: Assets;
  readonly designTime: boolean;
  readonly decorations: boolean;
  /** The file of a layout resource on this device. */
  openLayout(reference: Reference): LayoutFile | undefined;
}

/** Where an element's view goes. */
interface Place {
  readonly parent: ViewGroup;
  readonly context: Context;
  readonly depth: number;
  /** Which row of a sample list this is. */
  readonly row: number;
}

/** An `include` tag's say in the root that it brings. */
interface Inclusion {
  readonly source: Source;
  readonly written: WrittenAttributes;
  readonly hasTheme: boolean;
}

/** The element that holds the views: the root, or the one inside a data-binding `<layout>`. */
export function viewRootOf({ root }: XmlDocument): XmlElement | undefined {
  // Old apps keep their preference screens among their layouts.
  if (root?.tag.endsWith('PreferenceScreen')) return undefined;
  return root?.tag === 'layout' ? root.children.find(({ tag }) => tag !== 'data') : root;
}

/** The tag, or the class that `<view class="…">` names. */
export function classTagOf(element: XmlElement): string {
  return element.tag === 'view' ? findAttribute(element, 'class')?.value || 'view' : element.tag;
}

/** Turns the elements of layout files into views, as Android's LayoutInflater does. */
export class Inflater {
  /** The views that come from elements, in the order of their creation. */
  readonly views: View[] = [];
  readonly run: LayoutRun;
  /** Whether anything asked if it is design time, and was told so. */
  usedDesignTime = false;
  private readonly contexts = new Map<Theme, Context>();
  private depth = 0;
  private elementCount = 0;

  constructor(private readonly environment: Environment) {
    this.run = {
      assets: environment.assets,
      findings: [],
      measureCalls: 0,
      needsAnotherPass: false,
    };
  }

  readonly isDesignTime = (): boolean => (this.usedDesignTime = this.environment.designTime);

  contextFor(theme: Theme): Context {
    const known = this.contexts.get(theme);
    if (known) return known;
    const { device } = theme.resources;
    const context: Context = {
      theme,
      device,
      run: this.run,
      isDesignTime: this.isDesignTime,
      dp: (amount) => roundToPixelSize(toPixels({ amount, unit: 'dp' }, device)),
      withTheme: (overlay) => this.contextFor(theme.overlay(overlay)),
      attributesOf: (values) => readAttributes(fromValues(values), context),
      createView: (className, parent, values = {}) =>
        this.createPart(className, parent, values, context),
      inflateInto: (parent, layout, row = 0) => {
        const before = new Set<View>(parent.children);
        this.inflateReference(
          layout,
          { parent, context, depth: this.depth + 1, row },
          parent.source,
        );
        return parent.children.filter((child) => !before.has(child));
      },
    };
    this.contexts.set(theme, context);
    return context;
  }

  /** Adds the views of the previewed file to the screen. */
  inflateRoot(file: LayoutFile, screen: ViewGroup): void {
    const place = { parent: screen, context: screen.context, depth: 0, row: 0 };
    const element = viewRootOf(file.document);
    const parentTag =
      element?.tag === 'merge' ? findAttribute(element, 'tools:parentTag')?.value : undefined;
    if (element && parentTag && this.isDesignTime())
      this.inflateView({ file, element }, parentTag, place);
    else this.inflateFile(file, place);
  }

  private createPart(
    className: string,
    parent: ViewGroup,
    values: AttributeValues,
    context: Context,
  ): View {
    const written = fromValues(values);
    const view = createView({
      viewClass: this.environment.classes.resolve(className),
      written,
      context,
      parentIsRtl: parent.rtl,
    });
    view.params = parent.createParams(readAttributes(written, parent.context));
    view.params.resolveDirection(view.rtl);
    return view;
  }

  private report(source: Source, observation: Observation): void {
    this.run.findings.push({ ...observation, source });
  }

  private inflateReference(
    layout: Reference,
    place: Place,
    includedBy?: Source,
    inclusion?: Inclusion,
  ): void {
    const file = this.environment.openLayout(layout);
    if (!file) return;
    for (let outer = includedBy; includedBy && outer; outer = outer.includedBy) {
      if (outer.file.document !== file.document) continue;
      this.report(includedBy, { kind: 'includeCycle', layout: layout.name });
      return;
    }
    this.inflateFile(file, place, includedBy, inclusion);
  }

  private inflateFile(
    file: LayoutFile,
    place: Place,
    includedBy?: Source,
    inclusion?: Inclusion,
  ): void {
    if (file.document.passedLimit) throw new LimitExceeded(file.document.passedLimit);
    const element = viewRootOf(file.document);
    if (!element) return;
    const source = { file, element, includedBy };
    if (element.tag === 'merge') this.inflateChildren(source, place);
    else if (element.tag !== 'include')
      this.inflateView(source, classTagOf(element), place, inclusion);
    else {
      this.report(source, { kind: 'invalidInclude', fault: 'asRoot' });
      this.inflateInclude(source, place);
    }
  }

  private inflateChildren({ file, element: parent, includedBy }: Source, place: Place): void {
    for (const element of parent.children) {
      if (MARKER_TAGS.has(element.tag)) continue;
      const source = { file, element, includedBy };
      if (element.tag === 'include') this.inflateInclude(source, place);
      else if (element.tag !== 'merge') this.inflateView(source, classTagOf(element), place);
      else {
        this.report(source, { kind: 'invalidInclude', fault: 'mergeBelowRoot' });
        this.inflateChildren(source, place);
      }
    }
  }

  private inflateInclude(source: Source, place: Place): void {
    // Includes of merges add no level and may add no view, so they are counted as both.
    this.checkLimits(place.depth);
    const written = writtenAttributes(source.element, this.isDesignTime, place.row);
    const context = applyOwnTheme(written, place.context, source);
    const attributes = readAttributes(written, context, source);
    const layout = attributes.reference('tools:layout') ?? attributes.reference('layout');
    if (layout?.type === 'layout') {
      const inclusion = { source, written, hasTheme: context !== place.context };
      this.inflateReference(
        layout,
        { ...place, context, depth: place.depth + 1 },
        source,
        inclusion,
      );
    } else if (attributes.value('layout')?.kind !== 'missing')
      this.report(source, { kind: 'invalidInclude', fault: 'noLayout' });
  }

  private inflateView(source: Source, tag: string, place: Place, inclusion?: Inclusion): void {
    const { parent, context, row } = place;
    const { classes, theme } = this.environment;
    const depth = inclusion ? place.depth - 1 : place.depth;
    this.checkLimits(depth);
    const written = writtenAttributes(source.element, this.isDesignTime, row);
    const viewClass = classes.resolve(
      tag === 'blink' ? 'FrameLayout' : substituteClass(tag, theme),
    );
    if (!viewClass.isKnown && tag !== 'fragment')
      this.report(source, { kind: 'unknownClass', className: tag });
    const view = createView({
      viewClass,
      written,
      context,
      parentIsRtl: parent.rtl,
      source,
      ignoresOwnTheme: inclusion?.hasTheme,
    });
    if (tag === 'fragment') view.approximate = 'A fragment makes its views in code.';
    this.views.push(view);
    view.params =
      (inclusion && this.paramsOfInclude(inclusion, parent)) ??
      this.paramsOfElement(source, written, parent);
    view.params.resolveDirection(view.rtl);

    if (view instanceof ViewGroup)
      this.inflateChildren(source, {
        parent: view as ViewGroup,
        context: view.context,
        depth: depth + 1,
        row,
      });
    else if (source.element.children.some((child) => !MARKER_TAGS.has(child.tag)))
      this.report(source, { kind: 'childInNonGroup' });
    this.depth = depth;
    view.onFinishInflate();

    if (inclusion) {
      const attributes = readAttributes(inclusion.written, context, inclusion.source);
      view.id = attributes.id('android:id') ?? view.id;
      view.visibility =
        VISIBILITIES[attributes.integer('android:visibility', -1)] ?? view.visibility;
    }
    parent.addView(view);
  }

  private paramsOfInclude(
    { source, written }: Inclusion,
    parent: ViewGroup,
  ): LayoutParams | undefined {
    const params = parent.createParams(readAttributes(written, parent.context, source));
    if (!parent.requiresChildSizes || (params.hasWidth && params.hasHeight)) return params;
    if ([...written.keys()].some((key) => key.includes(':layout_')))
      this.report(source, { kind: 'includeParamsDropped' });
    return undefined;
  }

  private paramsOfElement(
    source: Source,
    written: WrittenAttributes,
    parent: ViewGroup,
  ): LayoutParams {
    const params = parent.createParams(readAttributes(written, parent.context, source));
    if (parent.requiresChildSizes && !params.hasWidth)
      this.report(source, { kind: 'missingSize', axis: 'horizontal' });
    if (parent.requiresChildSizes && !params.hasHeight)
      this.report(source, { kind: 'missingSize', axis: 'vertical' });
    return params;
  }

  private checkLimits(depth: number): void {
    enforceLimit('nesting', depth + 1);
    enforceLimit('views', ++this.elementCount);
  }
}
