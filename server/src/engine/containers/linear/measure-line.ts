import { float, toInt } from '../../core/arithmetic.js';
import { type Axis, bothSides, crossAxis } from '../../core/axis.js';
import {
  childSpec,
  EXACTLY,
  exactly,
  MATCH_PARENT,
  MEASURED_SIZE_MASK,
  type MeasureSpec,
  resolveSizeAndState,
  specMode,
  specSize,
  unspecified,
  WRAP_CONTENT,
} from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { type Baselines, findBaselines } from './baselines.js';
import { type Line, measureAlong, type Slot, wantsOnlyShare } from './line.js';

/** Measures a line against a pair of specs, and keeps what placing and explaining it need. */
export class MeasuredLine {
  /** The line's own sizes along and across its axis, with their state. */
  readonly mainSize: number;
  readonly crossSize: number;
  readonly baselines: Baselines;
  /** What the children, their margins and the dividers come to, without the padding. */
  length = 0;
  totalWeight = 0;
  /** The pixels that the weights divided, which may be negative; absent if they divided nothing. */
  excess?: number = undefined;
  /** The size that `measureWithLargestChild` gave to the weighted children. */
  largestSize?: number = undefined;
  /** The length after each slot, before weights. */
  readonly naturalEnds: number[] = [];

  private readonly cross: Axis;
  private readonly isExact: boolean;
  private hasDeferredChild = false;
  private thickest = 0;
  private mainState = 0;
  private crossState = 0;

  constructor(
    readonly line: Line,
    private readonly mainSpec: MeasureSpec,
    private readonly crossSpec: MeasureSpec,
  ) {
    const { view, axis } = line;
    this.cross = crossAxis(axis);
    this.isExact = specMode(mainSpec) === EXACTLY;

    this.measureNaturalSizes();
    if (line.usesLargestChild && !this.isExact) this.reserveLargestSize();
    const wanted = this.length + bothSides(view.padding, axis);
    const size = resolveSizeAndState(Math.max(wanted, view.suggestedMinimum(axis)), mainSpec);
    this.applyWeights((size & MEASURED_SIZE_MASK) - wanted);
    this.baselines = findBaselines(line);
    this.mainSize = axis === 'horizontal' ? size | this.mainState : size;
    this.crossSize = resolveSizeAndState(this.wantedThickness(), crossSpec, this.crossState);
    if (specMode(crossSpec) !== EXACTLY) this.stretchAcross();
  }

  private measureNaturalSizes(): void {
    const { line } = this;
    for (const slot of line.slots) {
      const { child } = slot;
      this.length += slot.gap + (slot.hasDividerBefore ? line.dividerSize : 0);
      this.totalWeight = float(this.totalWeight + child.params.weight);
      if (this.isExact && wantsOnlyShare(child, line.axis)) this.defer(slot);
      else this.measureNaturally(slot);
      this.naturalEnds.push(this.length);
    }
    this.length += line.endGap;
    const hasContent = line.isLegacy ? this.length > 0 : line.slots.length > 0;
    if (hasContent && line.hasEndDivider) this.length += line.dividerSize;
  }

  private measureNaturally(slot: Slot): void {
    const { child } = slot;
    const { axis } = this.line;
    // From the first weight on, each child is offered the whole line.
    const used = this.totalWeight === 0 ? this.length : 0;
    const size = wantsOnlyShare(child, axis) ? WRAP_CONTENT : child.params.size(axis);
    const spec = childSpec(this.mainSpec, this.insets(child, axis) + used, size);
    this.line.measureSlot(slot, spec, this.specAcross(child));
    slot.naturalSize = child.measuredSize(axis);
    this.advance(child, slot.naturalSize + slot.slack);
    this.noteFirstMeasure(child);
  }

  /** The child waits for its share, though a row first measures it freely to learn its baseline. */
  private defer({ child }: Slot): void {
    this.advance(child, 0);
    if (!this.line.alignsBaselines) {
      this.hasDeferredChild = true;
      return;
    }
    // The framework keeps only the too-small state of that measure, which mostly nobody reads.
    // Skipping it is what keeps nested weights cheap.
    if (!this.line.isLegacy && !child.context.run.heedsTooSmall) {
      this.hasDeferredChild = true;
      child.countMeasure();
      return;
    }
    if (this.line.isLegacy) child.measure(unspecified(), unspecified());
    else child.measure(unspecified(specSize(this.mainSpec)), unspecified(specSize(this.crossSpec)));
    this.noteFirstMeasure(child);
  }

  private reserveLargestSize(): void {
    const { slots, endGap } = this.line;
    const largest = slots.reduce((size, slot) => Math.max(size, slot.naturalSize ?? 0), 0);
    this.largestSize = largest;
    this.length = 0;
    for (const slot of slots) {
      this.length += slot.gap;
      for (let turn = 0; turn < slot.span; turn++) this.recount(slot, turn, largest);
    }
    this.length += endGap;
    this.recountDivider(slots.length > 0 && this.line.hasEndDivider);
  }

  private applyWeights(leftOver: number): void {
    const { slots, axis, isLegacy } = this.line;
    if (this.hasDeferredChild || (this.totalWeight > 0 && (leftOver !== 0 || !isLegacy))) {
      // Children of size zero give back what their content took, and start from nothing.
      let excess = leftOver;
      for (const { child, naturalSize = 0 } of slots)
        if (!isLegacy && wantsOnlyShare(child, axis)) excess += naturalSize;
      if (isLegacy) this.largestSize = undefined;
      this.share(excess);
    } else if (this.largestSize !== undefined) {
      for (const { child } of slots) {
        if (child.params.weight <= 0) continue;
        const thickness = exactly(child.measuredSize(this.cross));
        measureAlong(child, axis, exactly(this.largestSize), thickness);
      }
    }
  }

  /** Each share is cut from what remains, so the last weight gets the pixels lost to truncation. */
  private share(excess: number): void {
    const { line } = this;
    let pixels = excess;
    let weights = line.weightSum > 0 ? line.weightSum : this.totalWeight;
    this.excess = excess;
    this.length = 0;
    if (line.axis === 'horizontal') this.thickest = -1;
    for (const slot of line.slots) {
      const { child } = slot;
      const { weight } = child.params;
      for (let turn = 0; turn < slot.span; turn++) {
        if (weight > 0) {
          slot.share = toInt(float(float(weight * float(pixels)) / weights));
          pixels = (pixels - slot.share) | 0;
          weights = float(weights - weight);
          this.measureWithShare(slot, slot.share);
        }
        this.recount(slot, turn, child.measuredSize(line.axis));
      }
      this.thickest = Math.max(this.thickest, this.thicknessOf(child));
    }
    this.recountDivider(line.slots.length > 0 && line.hasEndDivider);
  }

  private measureWithShare({ child }: Slot, share: number): void {
    const { axis, isLegacy } = this.line;
    const startsEmpty = wantsOnlyShare(child, axis) && (this.isExact || !isLegacy);
    const size = this.largestSize ?? (share + (startsEmpty ? 0 : child.measuredSize(axis))) | 0;
    this.impose(child, Math.max(0, size), this.specAcross(child));
    if (axis === 'horizontal') this.mainState |= child.measuredState(axis);
    else this.crossState |= child.measuredState(this.cross);
  }

  /** Children that match the line's thickness have no say in it, unless all of them do. */
  private wantedThickness(): number {
    const { view, slots } = this.line;
    let allMatch = true;
    let thickestOwn = 0;
    for (const { child } of slots) {
      const matches = child.params.size(this.cross) === MATCH_PARENT;
      allMatch &&= matches;
      const own = matches ? bothSides(child.params.margins, this.cross) : this.thicknessOf(child);
      thickestOwn = Math.max(thickestOwn, own);
    }
    const content = allMatch ? Math.max(this.thickest, this.baselines.extent) : thickestOwn;
    return Math.max(
      content + bothSides(view.padding, this.cross),
      view.suggestedMinimum(this.cross),
    );
  }

  private stretchAcross(): void {
    const { axis, slots } = this.line;
    for (const { child } of slots) {
      if (child.params.size(this.cross) !== MATCH_PARENT) continue;
      const room = (this.crossSize & MEASURED_SIZE_MASK) - this.insets(child, this.cross);
      this.impose(child, child.measuredSize(axis), exactly(Math.max(0, room)));
    }
  }

  /** An outer line may yet ask for other sizes, so what lies inside the child is put off where it can be. */
  private impose(child: View, size: number, crossSpec: MeasureSpec): void {
    const { axis } = this.line;
    if (specMode(crossSpec) !== EXACTLY || !this.line.canPutOff(child))
      measureAlong(child, axis, exactly(size), crossSpec);
    else if (axis === 'horizontal') child.assumeExactSize(exactly(size), crossSpec);
    else child.assumeExactSize(crossSpec, exactly(size));
  }

  /** Negative margins shorten only a row of an exact width. */
  private advance(child: View, size: number): void {
    const { axis } = this.line;
    const step = size + bothSides(child.params.margins, axis);
    this.length += this.isExact && axis === 'horizontal' ? step : Math.max(0, step);
  }

  /** When the length is added up again, a table cell has a turn for each column that it spans. */
  private recount(slot: Slot, turn: number, size: number): void {
    this.recountDivider(turn === 0 ? slot.hasDividerBefore : this.line.hasMiddleDividers);
    this.advance(slot.child, size + slot.slack);
  }

  /** Only the framework's rows count their dividers again. */
  private recountDivider(isShown: boolean): void {
    const { axis, isLegacy, dividerSize } = this.line;
    if (isShown && axis === 'horizontal' && !isLegacy) this.length += dividerSize;
  }

  private noteFirstMeasure(child: View): void {
    this.thickest = Math.max(this.thickest, this.thicknessOf(child));
    this.mainState |= child.measuredState(this.line.axis);
    this.crossState |= child.measuredState(this.cross);
  }

  private thicknessOf(child: View): number {
    return child.measuredSize(this.cross) + bothSides(child.params.margins, this.cross);
  }

  private insets(child: View, axis: Axis): number {
    return bothSides(this.line.view.padding, axis) + bothSides(child.params.margins, axis);
  }

  private specAcross(child: View): MeasureSpec {
    return childSpec(this.crossSpec, this.insets(child, this.cross), child.params.size(this.cross));
  }
}
