import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides } from '../../core/axis.js';
import {
  EXACTLY,
  MEASURED_STATE_TOO_SMALL,
  type MeasureSpec,
  resolveSize,
  specMode,
} from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';
import { arrange, type Arrangement } from './arrange.js';
import { buildGraph } from './build-graph.js';
import type { Span } from './graph.js';
import { attachHelpers, Layer, Slot } from './helpers.js';
import { type AxisConstraints, ConstraintParams } from './params.js';

/** Places its children by the ties between their edges. The phases are in `arrange`. */
export class ConstraintLayout extends ViewGroup<ConstraintParams> {
  /** As of the latest measure. */
  arrangement?: Arrangement = undefined;
  private readonly limits = {
    horizontal: this.readLimits('Width'),
    vertical: this.readLimits('Height'),
  };

  createParams(attributes: Attributes): ConstraintParams {
    return new ConstraintParams(attributes);
  }

  /** The constraints that are in force for a child. */
  constraintsOf(child: Child<ConstraintParams>): ConstraintParams {
    return child.params;
  }

  override onFinishInflate(): void {
    attachHelpers(this.children, (child) => this.constraintsOf(child).tag);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const own = {
      horizontal: this.ownConstraints('horizontal', widthSpec),
      vertical: this.ownConstraints('vertical', heightSpec),
    };
    const children = new Map(this.children.map((child) => [child, this.constraintsOf(child)]));
    const offered = { horizontal: widthSpec, vertical: heightSpec };
    this.arrangement = arrange(buildGraph(this, own, children), offered);
    const { parent, cramped, isComplete } = this.arrangement;
    if (!isComplete) this.approximate = 'Its constraints are too entangled to solve in time.';

    const sizeOf = ({ axis, length }: Span): number => {
      const size = resolveSize(length + bothSides(this.padding, axis), offered[axis]);
      return (
        Math.min(size, this.limits[axis].max) | (cramped.has(axis) ? MEASURED_STATE_TOO_SMALL : 0)
      );
    };
    this.setMeasuredSize(sizeOf(parent.horizontal), sizeOf(parent.vertical));
  }

  protected override onLayout(): void {
    for (const { view, horizontal, vertical, isGone, isLine } of this.arrangement?.items ?? []) {
      if (isGone && !isLine) continue;
      const left = this.padding.left + horizontal.position;
      const top = this.padding.top + vertical.position;
      const box = [left, top, left + horizontal.length, top + vertical.length] as const;
      view.layout(...box);
      if (view instanceof Slot) view.content?.layout(...box);
    }
    for (const child of this.children) if (child instanceof Layer) child.surroundMembers();
  }

  /** Unlike other views, it truncates its limits. */
  private readLimits(size: 'Width' | 'Height'): { min: number; max: number } {
    return {
      min: this.attributes.pixelOffset(`android:min${size}`, 0),
      max: Math.max(0, this.attributes.pixelOffset(`android:max${size}`, Infinity)),
    };
  }

  private ownConstraints(axis: Axis, spec: MeasureSpec): AxisConstraints {
    const { min, max } = this.limits[axis];
    const padding = bothSides(this.padding, axis);
    return {
      sizing: specMode(spec) === EXACTLY ? 'fixed' : 'content',
      min: Math.max(0, min - padding),
      max: max === Infinity ? 0 : Math.max(0, max - padding),
      bias: 0.5,
      percent: 1,
      chainStyle: 'spread',
      countsInWrap: true,
    };
  }
}
