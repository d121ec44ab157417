import type { Axis } from '../../core/axis.js';
import { View, type ViewInit } from '../../core/view.js';

function listed(text: string | undefined): string[] {
  return text ? text.split(',').map((name) => name.trim()) : [];
}

/** A line for other children to be constrained to. Its place is in its layout parameters. */
export class Guideline extends View {
  constructor(init: ViewInit) {
    super(init);
    this.visibility = 'gone';
  }
}

/** A view with no size of its own that acts on the siblings it names. */
export class ConstraintHelper extends View {
  readonly memberIds = listed(this.attributes.string('app:constraint_referenced_ids'));
  /** Takes the place of the ids. */
  readonly memberTags = listed(this.attributes.string('app:constraint_referenced_tags'));
  /** Set by the parent. */
  members: readonly View[] = [];

  /** Whether it hands its visibility to its members from the start. */
  get sharesVisibility(): boolean {
    return this.attributes.has('android:visibility');
  }

  protected override onMeasure(): void {
    this.setMeasuredSize(0, 0);
  }
}

/** Shows or hides its members, whatever they say themselves. */
export class Group extends ConstraintHelper {
  override get sharesVisibility(): boolean {
    return true;
  }
}

const DIRECTION = { LEFT: 0, RIGHT: 1, TOP: 2, BOTTOM: 3, START: 5, END: 6 };

/** A line along the outermost edge of its members. */
export class Barrier extends ConstraintHelper {
  readonly margin = this.attributes.pixelSize('app:barrierMargin', 0);
  readonly countsGoneMembers = this.attributes.boolean('app:barrierAllowsGoneWidgets', true);
  private readonly direction = this.attributes.integer('app:barrierDirection', DIRECTION.LEFT);

  constructor(init: ViewInit) {
    super(init);
    this.visibility = 'gone';
  }

  override get sharesVisibility(): boolean {
    return false;
  }

  get axis(): Axis {
    const { direction } = this;
    return direction === DIRECTION.TOP || direction === DIRECTION.BOTTOM
      ? 'vertical'
      : 'horizontal';
  }

  get side(): 'low' | 'high' {
    const farEnd = this.parent?.rtl ? DIRECTION.START : DIRECTION.END;
    return [DIRECTION.RIGHT, DIRECTION.BOTTOM, farEnd].includes(this.direction) ? 'high' : 'low';
  }
}

/** Takes the box round its members, once they are placed. */
export class Layer extends ConstraintHelper {
  surroundMembers(): void {
    const { members, padding } = this;
    if (members.length === 0) return;
    const frames = members.map((member) => member.frame);
    this.layout(
      Math.min(...frames.map(({ left }) => left)) - padding.left,
      Math.min(...frames.map(({ top }) => top)) - padding.top,
      Math.max(...frames.map(({ right }) => right)) + padding.right,
      Math.max(...frames.map(({ bottom }) => bottom)) + padding.bottom,
    );
  }
}

/** The library's `Placeholder`: a place that a sibling is moved into. */
export class Slot extends View {
  readonly contentId = this.attributes.id('app:content');
  /** Set by the parent. */
  content?: View = undefined;
}

/** Finds what each helper among the children names, and hands visibility on as attaching them does. */
export function attachHelpers<Sibling extends View>(
  children: readonly Sibling[],
  tagOf: (child: Sibling) => string | undefined,
): void {
  const byId = new Map(children.map((child) => [child.id, child]));
  const helpers = children.filter((child) => child instanceof ConstraintHelper);
  for (const helper of helpers as View[] as ConstraintHelper[]) {
    const named =
      helper.memberTags.length > 0
        ? helper.memberTags.flatMap((tag) => children.filter((child) => tagOf(child) === tag))
        : helper.memberIds.flatMap((id) => byId.get(id) ?? byId.get(`android:${id}`) ?? []);
    helper.members = named.filter((member: View) => member !== helper && member.id !== undefined);
  }
  for (const child of children) {
    if (child instanceof ConstraintHelper && child.sharesVisibility) shareVisibility(child);
  }
  for (const child of children) if (child instanceof Slot) fillSlot(child, byId);
}

/** Helpers among the members pass it on to their own. */
function shareVisibility(helper: ConstraintHelper): void {
  const reached = new Set<View>([helper]);
  for (const view of reached) {
    if (!(view instanceof Guideline)) view.visibility = helper.visibility;
    if (view instanceof ConstraintHelper && !(view instanceof Barrier))
      for (const member of view.members) reached.add(member);
  }
}

function fillSlot(slot: Slot, siblings: ReadonlyMap<string | undefined, View>): void {
  if (slot.contentId === undefined) {
    const isGone = slot.attributes.enumName('app:placeholder_emptyVisibility') === 'gone';
    slot.visibility = isGone ? 'gone' : 'invisible';
    return;
  }
  slot.content = siblings.get(slot.contentId);
  slot.visibility = slot.content ? 'visible' : 'invisible';
  if (slot.content) slot.content.visibility = 'visible';
}
