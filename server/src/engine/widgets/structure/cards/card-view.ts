import {
  addEdges,
  type Edges,
  edgesFrom,
  NO_EDGES,
} from '../../../../resources/drawables/drawable.js';
import { FrameLayout } from '../../../containers/frame-layout.js';
import { float } from '../../../core/arithmetic.js';
import { type Box, insetBox } from '../../../core/axis.js';
import type { Canvas, Outline } from '../../../core/canvas.js';
import type { ViewInit } from '../../../core/view.js';

/** How far a rounded corner cuts into its square, as a share of the radius. */
export const CORNER_BITE = 1 - Math.SQRT1_2;

/** The light is above the screen, so a shadow reaches further down than sideways. */
const VERTICAL_SHADOW_FACTOR = 1.5;

/** A raised, rounded frame. It has no use for `android:padding` and `android:background`. */
export class CardView extends FrameLayout {
  protected readonly radius = this.attributes.dimension('app:cardCornerRadius', 0);
  protected readonly usesCompatPadding = this.attributes.boolean('app:cardUseCompatPadding', false);
  protected readonly avoidsCorners = this.attributes.boolean('app:cardPreventCornerOverlap', true);

  constructor(init: ViewInit) {
    super(init);
    const { attributes } = this;
    this.background = undefined;
    this.elevation = attributes.dimension('app:cardElevation', 0);
    const all = attributes.pixelSize('app:contentPadding', 0);
    const content = edgesFrom((side) => attributes.pixelSize(`app:contentPadding${side}`, all));
    this.padding = addEdges(content, this.shadowRoom(CORNER_BITE * this.radius));
  }

  override get outline(): Outline {
    return { box: this.faceInside(CORNER_BITE * this.radius), radii: this.radius };
  }

  override get clipsToOutline(): boolean {
    return true;
  }

  override drawBackground(canvas: Canvas): void {
    const fill = this.attributes.color('app:cardBackgroundColor', 0xffffffff);
    canvas.rect(this.outline.box, { fill }, this.radius);
  }

  /** The card itself, without the room kept for its shadow. */
  protected faceInside(cornerBite: number): Box {
    return insetBox(this.bounds, this.shadowRoom(cornerBite));
  }

  private shadowRoom(cornerBite: number): Edges {
    if (!this.usesCompatPadding) return NO_EDGES;
    const reach = Math.max(this.elevation, this.attributes.dimension('app:cardMaxElevation', 0));
    const room = (shadow: number): number =>
      Math.ceil(float(float(shadow) + (this.avoidsCorners ? cornerBite : 0)));
    const [x, y] = [room(reach), room(reach * VERTICAL_SHADOW_FACTOR)];
    return { left: x, top: y, right: x, bottom: y };
  }
}
