import { FrameLayout } from '../../../engine/containers/frame-layout.js';
import { LinearLayout } from '../../../engine/containers/linear/linear-layout.js';
import { AXES, type Axis } from '../../../engine/core/axis.js';
import { MATCH_PARENT, WRAP_CONTENT } from '../../../engine/core/measure-spec.js';
import { ViewGroup } from '../../../engine/core/view-group.js';
import type { View } from '../../../engine/core/view.js';
import { isBindingExpression } from '../../../engine/inflate/written-attributes.js';
import type { RuleContext } from '../../rule-context.js';

/** Attributes that decide how much room a view takes. */
const SIZING =
  /^(?:layout_|padding|m(?:in|ax)(?:Width|Height)|orientation|textSize|textAppearance)/;

/** These move their children in code, past their own edges and over each other. */
const SLIDERS = [
  'android.widget.SlidingDrawer',
  'androidx.constraintlayout.motion.widget.MotionLayout',
  'androidx.drawerlayout.widget.DrawerLayout',
  'androidx.slidingpanelayout.widget.SlidingPaneLayout',
  'androidx.viewpager.widget.ViewPager',
  'com.google.android.material.appbar.CollapsingToolbarLayout',
];

const NEUTRAL_TRANSFORMS = Object.entries({
  'android:rotation': 0,
  'android:rotationX': 0,
  'android:rotationY': 0,
  'android:scaleX': 1,
  'android:scaleY': 1,
});

export function isShown(view: View): boolean {
  return view.visibility === 'visible' && view.attributes.float('android:alpha', 1) > 0;
}

/** Whether the view is drawn, and stays, where its frame is. */
export function keepsItsPlace(view: View): boolean {
  const { attributes, parent } = view;
  const hasBehavior =
    parent?.isA('androidx.coordinatorlayout.widget.CoordinatorLayout') === true &&
    ['app:layout_behavior', 'app:layout_anchor'].some((key) => view.params.attributes.has(key));
  return (
    !hasBehavior &&
    !SLIDERS.some((name) => parent?.isA(name)) &&
    AXES.every((axis) => view.translationAlong(axis) === 0) &&
    NEUTRAL_TRANSFORMS.every(([key, neutral]) => attributes.float(key, neutral) === neutral)
  );
}

/** Code or a binding shows it only at times, perhaps never together with its neighbours. */
export function isToggled({ source }: View): boolean {
  return (source?.element.attributes ?? []).some(
    ({ localName, namespace, value }) =>
      localName === 'visibility' && (namespace === 'tools' || isBindingExpression(value)),
  );
}

/** The preview lines up views that the app may never show together. */
function showsAlternatives(group: ViewGroup): boolean {
  return (
    group instanceof LinearLayout &&
    group.children.filter((child) => !child.isGone && isToggled(child)).length > 1
  );
}

/** A device whose configuration picks another variant of the layout never shows this file. */
function isForThisDevice({ analysis: { file, resources } }: RuleContext): boolean {
  const reference = { framework: false, type: 'layout', name: file.name };
  const isThisFile = (content?: { kind: string; path?: string }): boolean =>
    content?.path === file.path;
  return (
    isThisFile(resources.choose(reference)?.content) ||
    !resources.table.variants(reference).some(({ content }) => isThisFile(content))
  );
}

/** The views of one layout whose boxes are sure enough to find fault with. */
export class Scene {
  /** This file's views and the roots that it includes: shown, and inside no view that is in doubt or has no room. */
  readonly views: View[] = [];
  private readonly unread = new Set<unknown>();
  private readonly guessed = new Map<View, boolean>();
  private readonly unsettled = new Set<View>();

  private constructor(private readonly context: RuleContext) {
    for (const finding of context.layout.findings) {
      if (finding.kind === 'unreadableValue' || finding.kind === 'missingSize')
        this.unread.add(finding.source.element);
    }
    if (isForThisDevice(context)) this.collect(context.layout.screen);
  }

  private static readonly known = new WeakMap<RuleContext, Scene>();

  static of(context: RuleContext): Scene {
    const scene = Scene.known.get(context) ?? new Scene(context);
    Scene.known.set(context, scene);
    return scene;
  }

  /** Neither its own size nor that of a sibling that could push it is a guess. */
  isSettled(view: View): boolean {
    return !this.unsettled.has(view);
  }

  /** The settled views, by their parents. */
  families(): Map<ViewGroup, View[]> {
    const families = new Map<ViewGroup, View[]>();
    for (const view of this.views) {
      if (!view.parent || !this.isSettled(view)) continue;
      const family = families.get(view.parent) ?? [];
      families.set(view.parent, family);
      family.push(view);
    }
    return families;
  }

  private collect(group: ViewGroup): void {
    const isPushed =
      this.standsInForParent(group) ||
      showsAlternatives(group) ||
      (!(group instanceof FrameLayout) &&
        group.children.some((child) => this.hasGuessedSize(child)));
    for (const child of group.children) {
      if (!isShown(child) || this.isInDoubt(child)) continue;
      if (isPushed || this.hasGuessedSize(child)) this.unsettled.add(child);
      if (this.isOwn(child)) this.views.push(child);
      if (child instanceof ViewGroup && child.width > 0 && child.height > 0)
        this.collect(child as ViewGroup);
    }
  }

  /** The screen holds the children of a `merge` only because their real parent is not known. */
  private standsInForParent(group: ViewGroup): boolean {
    return (
      group === this.context.layout.screen &&
      group.children.some((child) => child.source?.element.parent?.tag === 'merge')
    );
  }

  private isOwn(view: View): boolean {
    const { context } = this;
    if (view.source?.file.document === context.document) return true;
    const element = context.elementOf(view);
    return (
      element?.tag === 'include' && element !== (view.parent && context.elementOf(view.parent))
    );
  }

  private isInDoubt(view: View): boolean {
    const element = view.source?.element;
    return (
      view.approximate !== undefined ||
      !view.attributes.isComplete ||
      this.unread.has(element) ||
      (element?.attributes ?? []).some(
        ({ localName, value }) => isBindingExpression(value) && SIZING.test(localName),
      )
    );
  }

  private hasGuessedSize(view: View): boolean {
    let guessed = this.guessed.get(view);
    if (guessed === undefined) {
      guessed = !view.isGone && this.guessesSize(view);
      this.guessed.set(view, guessed);
    }
    return guessed;
  }

  private guessesSize(view: View): boolean {
    const wraps = (axis: Axis): boolean => view.params.size(axis) === WRAP_CONTENT;
    if (this.isInDoubt(view)) return view.approximate === undefined || AXES.some(wraps);
    if (!(view instanceof ViewGroup) || !AXES.some(wraps)) return false;
    // The number of rows in a list is the app's to decide.
    if (isList(view)) return true;
    // A class that measures itself may take less than match_parent offers, and its parent follows.
    const mayShrink = (child: View): boolean =>
      child.approximate !== undefined &&
      !child.isGone &&
      AXES.some((axis) => wraps(axis) && child.params.size(axis) === MATCH_PARENT);
    return (view as ViewGroup).children.some(
      (child) => this.hasGuessedSize(child) || mayShrink(child),
    );
  }
}

export function isList(view: View): boolean {
  return (
    view.isA('android.widget.AbsListView') || view.isA('androidx.recyclerview.widget.RecyclerView')
  );
}
