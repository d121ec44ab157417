import type { Attributes } from './attributes.js';
import type { Axis } from './axis.js';
import { WRAP_CONTENT } from './measure-spec.js';

export interface Margins {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** What a child asks of its parent. Each container adds its own attributes in a subclass. */
export class LayoutParams {
  width: number;
  height: number;
  /** Whether a size was given; where not, the size is `wrap_content` or the container's default. */
  readonly hasWidth: boolean;
  readonly hasHeight: boolean;
  readonly margins: Margins = { left: 0, top: 0, right: 0, bottom: 0 };
  startMargin?: number;
  endMargin?: number;

  /** `readsMargins` is false for the containers that ignore them, such as AbsoluteLayout. */
  constructor(
    readonly attributes: Attributes,
    readsMargins = true,
  ) {
    const width = attributes.layoutDimension('android:layout_width', undefined);
    const height = attributes.layoutDimension('android:layout_height', undefined);
    this.hasWidth = width !== undefined;
    this.hasHeight = height !== undefined;
    this.width = width ?? WRAP_CONTENT;
    this.height = height ?? WRAP_CONTENT;
    if (readsMargins) this.readMargins(attributes);
  }

  size(axis: Axis): number {
    return axis === 'horizontal' ? this.width : this.height;
  }

  /**
   * Called with the child's direction once it has these parameters. Either of the start and end
   * margins discards both the left and the right one.
   */
  resolveDirection(rtl: boolean): void {
    if (this.startMargin === undefined && this.endMargin === undefined) return;
    this.margins.left = (rtl ? this.endMargin : this.startMargin) ?? 0;
    this.margins.right = (rtl ? this.startMargin : this.endMargin) ?? 0;
  }

  /** The wider attribute wins, unless it is negative. */
  private readMargins(attributes: Attributes): void {
    const { margins } = this;
    const all = attributes.pixelSize('android:layout_margin', -1);
    if (all >= 0) {
      margins.left = margins.top = margins.right = margins.bottom = all;
      return;
    }
    const horizontal = attributes.pixelSize('android:layout_marginHorizontal', -1);
    const vertical = attributes.pixelSize('android:layout_marginVertical', -1);
    margins.left =
      horizontal >= 0 ? horizontal : attributes.pixelSize('android:layout_marginLeft', 0);
    margins.right =
      horizontal >= 0 ? horizontal : attributes.pixelSize('android:layout_marginRight', 0);
    margins.top = vertical >= 0 ? vertical : attributes.pixelSize('android:layout_marginTop', 0);
    margins.bottom =
      vertical >= 0 ? vertical : attributes.pixelSize('android:layout_marginBottom', 0);
    this.startMargin = attributes.pixelSize('android:layout_marginStart', undefined);
    this.endMargin = attributes.pixelSize('android:layout_marginEnd', undefined);
  }
}
