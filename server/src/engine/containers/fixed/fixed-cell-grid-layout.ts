import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides, leading } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import { exactly, type MeasureSpec } from '../../core/measure-spec.js';
import { type Child, ViewGroup } from '../../core/view-group.js';

export const FIXED_CELL_KEYS = {
  horizontal: { count: 'app:columnCount', index: 'app:column', span: 'app:columnSpan' },
  vertical: { count: 'app:rowCount', index: 'app:row', span: 'app:rowSpan' },
} as const;

class FixedCellParams extends LayoutParams {
  readonly cells = {
    horizontal: this.readCells('horizontal'),
    vertical: this.readCells('vertical'),
  };

  private readCells(axis: Axis): { readonly index: number; readonly span: number } {
    const { index, span } = FIXED_CELL_KEYS[axis];
    return { index: this.attributes.integer(index, 0), span: this.attributes.integer(span, 1) };
  }
}

/** A grid whose cells are all one size, whatever they hold. It never mirrors. */
export class FixedCellGridLayout extends ViewGroup<FixedCellParams> {
  readonly counts: Readonly<Record<Axis, number>> = {
    horizontal: this.attributes.integer(FIXED_CELL_KEYS.horizontal.count, 1),
    vertical: this.attributes.integer(FIXED_CELL_KEYS.vertical.count, 1),
  };

  override get requiresChildSizes(): boolean {
    return false;
  }

  createParams(attributes: Attributes): FixedCellParams {
    return new FixedCellParams(attributes);
  }

  cellSize(axis: Axis): number {
    const room = this.measuredSize(axis) - bothSides(this.padding, axis);
    return divide(room, Math.max(1, this.counts[axis]));
  }

  /** Where the line before a row or a column is. */
  linePosition(axis: Axis, index: number): number {
    return leading(this.padding, axis) + Math.imul(index, this.cellSize(axis));
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    for (const child of this.children) {
      if (!child.isGone)
        child.measure(this.specFor(child, 'horizontal'), this.specFor(child, 'vertical'));
    }
  }

  protected override onLayout(): void {
    for (const child of this.children) {
      if (child.isGone) continue;
      const { cells, margins } = child.params;
      child.layoutAt(
        this.linePosition('horizontal', cells.horizontal.index) + margins.left,
        this.linePosition('vertical', cells.vertical.index) + margins.top,
      );
    }
  }

  private specFor({ params }: Child<FixedCellParams>, axis: Axis): MeasureSpec {
    const cells = Math.imul(params.cells[axis].span, this.cellSize(axis));
    return exactly(cells - bothSides(params.margins, axis));
  }
}
