import { findAttribute } from '../../xml/document.js';
import type { Box } from '../core/axis.js';
import type { Finding } from '../core/findings.js';
import { exactly, MATCH_PARENT } from '../core/measure-spec.js';
import type { LayoutFile } from '../core/source.js';
import type { ViewGroup } from '../core/view-group.js';
import type { View } from '../core/view.js';
import { addDecorations } from './decorations.js';
import { type Environment, Inflater, viewRootOf } from './inflater.js';
import { createView } from './view-factory.js';
import { dispatchWindowInsets } from './window-insets.js';

/** A view that keeps asking for another pass would never settle on a device either. */
const MAX_PASSES = 4;

/** A layout file, inflated, measured and placed. */
export interface Layout {
  /** The FrameLayout that fills the device's screen. */
  readonly screen: ViewGroup;
  /** The views that come from elements, included ones too, in the order of inflation. */
  readonly views: readonly View[];
  readonly findings: readonly Finding[];
  readonly measureCalls: number;
  /** Whether it may differ from what a device shows. */
  readonly usedDesignTime: boolean;
}

/** The layout that `tools:showIn` asks to see around this one. */
function outerLayout(
  file: LayoutFile,
  environment: Environment,
  inflater: Inflater,
): LayoutFile | undefined {
  const { root } = file.document;
  const named = [root, viewRootOf(file.document)]
    .map((element) => element && findAttribute(element, 'tools:showIn'))
    .find(Boolean);
  const value =
    named && inflater.isDesignTime() ? environment.theme.lookUp(named.value) : undefined;
  return value?.kind === 'resource' ? environment.openLayout(value.reference) : undefined;
}

/** A root with a weight is meant to be included in a LinearLayout. On its own, its 0dp would show nothing. */
function grantWeight(root: View, inflater: Inflater): void {
  const { params } = root;
  if (params.width !== 0 && params.height !== 0) return;
  if (params.attributes.float('android:layout_weight', 0) <= 0 || !inflater.isDesignTime()) return;
  params.width ||= MATCH_PARENT;
  params.height ||= MATCH_PARENT;
}

function inflate(
  file: LayoutFile,
  environment: Environment,
  showsOuter: boolean,
): { inflater: Inflater; screen: ViewGroup } {
  const inflater = new Inflater(environment);
  const context = inflater.contextFor(environment.theme);
  const viewClass = environment.classes.resolve('FrameLayout');
  const screen = createView({
    viewClass,
    written: new Map(),
    context,
    parentIsRtl: context.device.rtl,
  }) as ViewGroup;
  // A theme's padding or background reaches every inflated view, but not the window's own frame.
  screen.padding = { left: 0, top: 0, right: 0, bottom: 0 };
  screen.background = undefined;
  const outer = showsOuter ? outerLayout(file, environment, inflater) : undefined;
  const frame = environment.decorations ? addDecorations(screen) : screen;
  inflater.inflateRoot(outer ?? file, frame);
  if (frame.children.length === 1) grantWeight(frame.children[0], inflater);
  const isShown =
    !outer || inflater.views.some((view) => view.source?.file.document === file.document);
  return isShown ? { inflater, screen } : inflate(file, environment, false);
}

/** Computes every box of a layout. Throws only `LimitExceeded`. */
export function computeLayout(file: LayoutFile, environment: Environment): Layout {
  const { inflater, screen } = inflate(file, environment, true);
  const { run, views } = inflater;
  dispatchWindowInsets(screen);
  measureAndPlace(screen);
  return {
    screen,
    views,
    findings: run.findings,
    measureCalls: run.measureCalls,
    usedDesignTime: inflater.usedDesignTime,
  };
}

export function measureAndPlace(screen: ViewGroup): void {
  const { device, run } = screen.context;
  for (let pass = 0; pass === 0 || (run.needsAnotherPass && pass < MAX_PASSES); pass++) {
    run.needsAnotherPass = false;
    screen.measure(exactly(device.width), exactly(device.height));
    screen.layoutAt(0, 0);
  }
}

/** A view's box on the screen, before scrolling and transforms; nothing if it is gone or inside a view that is. */
export function screenBox(view: View, { screen }: Pick<Layout, 'screen'>): Box | undefined {
  let left = 0;
  let top = 0;
  for (let inner: View | undefined = view; inner !== screen; inner = inner.parent) {
    if (!inner || inner.isGone) return undefined;
    left += inner.left;
    top += inner.top;
  }
  // A grid can send a view to the end of the 32-bit range, where Android's edges wrap round.
  const [right, bottom] = [left + view.width, top + view.height];
  return { left: left | 0, top: top | 0, right: right | 0, bottom: bottom | 0 };
}
