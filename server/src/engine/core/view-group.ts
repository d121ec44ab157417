import type { Attributes } from './attributes.js';
import { type Axis, bothSides } from './axis.js';
import type { Canvas } from './canvas.js';
import type { LayoutParams } from './layout-params.js';
import { childSpec, type MeasureSpec } from './measure-spec.js';
import { View } from './view.js';

/** A child, seen with the layout parameters that its parent made for it. */
export type Child<Params extends LayoutParams> = View & { readonly params: Params };

/** A view that measures and places other views. */
export abstract class ViewGroup<Params extends LayoutParams = LayoutParams> extends View {
  readonly children: Child<Params>[] = [];

  /** Whether Android throws for a child that has no `layout_width` or `layout_height`. */
  get requiresChildSizes(): boolean {
    return true;
  }

  /** Whether each child's drawing is cut to that child's bounds. */
  get clipsChildren(): boolean {
    return this.attributes.boolean('android:clipChildren', true);
  }

  get clipsToPadding(): boolean {
    return this.attributes.boolean('android:clipToPadding', true);
  }

  /** Reads a child's `layout_` attributes. Whatever it does not ask for counts as having no effect. */
  abstract createParams(attributes: Attributes): Params;

  /** The child's `params` must come from this group's `createParams`. */
  addView(child: View, index = this.children.length): void {
    child.parent = this;
    this.children.splice(index, 0, child as Child<Params>);
  }

  removeView(child: View): void {
    const index = this.children.indexOf(child as Child<Params>);
    if (index >= 0) this.children.splice(index, 1);
    child.parent = undefined;
  }

  /** The first view with an id, this one or any below it. */
  findView(id: string): View | undefined {
    if (this.id === id) return this;
    for (const child of this.children) {
      const found =
        child instanceof ViewGroup ? child.findView(id) : child.id === id ? child : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** Draws among the children: above the padding's clip, below every child, and scrolling with them. */
  drawDecorations(_canvas: Canvas): void {
    // For subclasses.
  }

  /** The spec for a child on one axis, less this group's padding, the child's margins and `used`. */
  protected specWithMargins(child: View, axis: Axis, spec: MeasureSpec, used = 0): MeasureSpec {
    const taken = bothSides(this.padding, axis) + bothSides(child.params.margins, axis) + used;
    return childSpec(spec, taken, child.params.size(axis));
  }

  protected measureChildWithMargins(
    child: View,
    widthSpec: MeasureSpec,
    widthUsed: number,
    heightSpec: MeasureSpec,
    heightUsed: number,
  ): void {
    child.measure(
      this.specWithMargins(child, 'horizontal', widthSpec, widthUsed),
      this.specWithMargins(child, 'vertical', heightSpec, heightUsed),
    );
  }

  /** Measures a child against this group's specs less its padding, ignoring margins. */
  protected measureChild(child: View, widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    child.measure(
      childSpec(widthSpec, bothSides(this.padding, 'horizontal'), child.params.width),
      childSpec(heightSpec, bothSides(this.padding, 'vertical'), child.params.height),
    );
  }
}
