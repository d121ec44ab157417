import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides, leading, lengthOf, trailing } from '../../core/axis.js';
import { alignmentOf, Gravity } from '../../core/gravity.js';
import { LayoutParams } from '../../core/layout-params.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  resolveSizeAndState,
  specMode,
} from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';

/** Where the app's declaration is missing, the flags mean what the framework's do. */
function readGravity(attributes: Attributes): number {
  const value = attributes.value('app:layout_gravity');
  if (value?.kind !== 'string') return attributes.integer('app:layout_gravity', Gravity.NONE);
  const flags = attributes.theme.resources.table.compile('android:layout_gravity', value.text);
  return flags?.kind === 'integer' ? flags.amount : Gravity.NONE;
}

export class FixedParams extends LayoutParams {
  readonly gravity: number;
  readonly offsets: Readonly<Record<Axis, number>>;

  constructor(attributes: Attributes) {
    super(attributes, false);
    const offset = (name: string): number => attributes.pixelOffset(`app:layout_${name}`, 0);
    this.gravity = readGravity(attributes);
    this.offsets = { horizontal: offset('x'), vertical: offset('y') };
    this.margins.left = offset('marginLeft');
    this.margins.top = offset('marginTop');
    this.margins.right = offset('marginRight');
    this.margins.bottom = offset('marginBottom');
  }
}

/** FrameLayout's gravity with AbsoluteLayout's offsets. It never mirrors. */
export class FixedLayout extends ViewGroup<FixedParams> {
  createParams(attributes: Attributes): FixedParams {
    return new FixedParams(attributes);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const shown = this.children.filter((child) => !child.isGone);
    for (const child of shown) {
      const { horizontal: x, vertical: y } = child.params.offsets;
      this.measureChildWithMargins(child, widthSpec, x, heightSpec, y);
    }
    this.setMeasuredSize(
      this.wrap(shown, 'horizontal', widthSpec),
      this.wrap(shown, 'vertical', heightSpec),
    );
    if (specMode(widthSpec) === EXACTLY && specMode(heightSpec) === EXACTLY) return;
    for (const child of shown) {
      if (child.params.width !== MATCH_PARENT && child.params.height !== MATCH_PARENT) continue;
      child.measure(
        this.finalSpec(child, 'horizontal', widthSpec),
        this.finalSpec(child, 'vertical', heightSpec),
      );
    }
  }

  protected override onLayout(): void {
    for (const child of this.children) {
      if (!child.isGone)
        child.layoutAt(this.position(child, 'horizontal'), this.position(child, 'vertical'));
    }
  }

  private wrap(children: readonly Child<FixedParams>[], axis: Axis, spec: MeasureSpec): number {
    const outerSizes = children.map(
      (it) => it.measuredSize(axis) + bothSides(it.params.margins, axis),
    );
    const content = Math.max(0, ...outerSizes) + bothSides(this.padding, axis);
    const state = children.reduce((all, child) => all | child.measuredState(axis), 0);
    return resolveSizeAndState(Math.max(content, this.suggestedMinimum(axis)), spec, state);
  }

  private finalSpec({ params }: Child<FixedParams>, axis: Axis, spec: MeasureSpec): MeasureSpec {
    const taken =
      bothSides(this.padding, axis) + bothSides(params.margins, axis) + params.offsets[axis];
    return params.size(axis) === MATCH_PARENT
      ? exactly(Math.max(0, this.measuredSize(axis) - taken))
      : childSpec(spec, taken, params.size(axis));
  }

  /** The offset counts inwards from the side that the gravity names. Margins play no part. */
  private position(child: Child<FixedParams>, axis: Axis): number {
    const room = this.contentBounds;
    const offset = child.params.offsets[axis];
    const size = child.measuredSize(axis);
    const alignment = alignmentOf(child.params.gravity, axis, false);
    if (alignment === 'trailing') return trailing(room, axis) - size - offset;
    const centring = alignment === 'center' ? divide(lengthOf(room, axis) - size, 2) : 0;
    return leading(room, axis) + centring + offset;
  }
}
