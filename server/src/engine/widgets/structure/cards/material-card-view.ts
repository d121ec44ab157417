import { addEdges, edgesFrom } from '../../../../resources/drawables/drawable.js';
import { float, toInt } from '../../../core/arithmetic.js';
import type { Box } from '../../../core/axis.js';
import type { Canvas, Outline } from '../../../core/canvas.js';
import type { ViewInit } from '../../../core/view.js';
import { surfaceColor } from '../../material/surface.js';
import {
  cornerRadii,
  drawShape,
  readShape,
  withCornerSize,
} from '../../material/shape-appearance.js';
import { CardView, CORNER_BITE } from './card-view.js';

/** A card whose corners come from a shape appearance, with an optional stroke above its content. */
export class MaterialCardView extends CardView {
  private readonly shape = withCornerSize(
    readShape(this.attributes),
    this.attributes.dimension('app:cardCornerRadius', undefined),
  );
  /** The deepest cut that a corner makes into the content. */
  private readonly cornerBite: number;
  private readonly isRoundRect: boolean;

  constructor(init: ViewInit) {
    super(init);
    this.foreground = undefined;
    // The padding is fixed before the card has a size, when a percentage comes to nothing.
    const sizes = cornerRadii(this.shape, this.bounds);
    const bites = this.shape.map(({ isCut }, index) => sizes[index] * (isCut ? 0.5 : CORNER_BITE));
    this.cornerBite = float(Math.max(...bites));
    this.isRoundRect = this.shape.every(({ isCut }, index) => !isCut && sizes[index] === sizes[0]);

    // Content is clipped to a plain round rectangle, and kept clear of any other corners.
    if (!this.avoidsCorners || (this.isRoundRect && !this.usesCompatPadding)) return;
    const alreadyKept = this.usesCompatPadding ? float(CORNER_BITE * this.radius) : 0;
    const extra = toInt(this.cornerBite - alreadyKept);
    this.padding = addEdges(
      this.padding,
      edgesFrom(() => extra),
    );
  }

  override get outline(): Outline {
    const box = this.face;
    // A rounded outline would bulge past a cut corner; one of this radius only touches it.
    const radii = this.shape.map((corner) =>
      corner.isCut ? { ...corner, size: corner.size / (2 * CORNER_BITE) } : corner,
    );
    return { box, radii: cornerRadii(radii, box) };
  }

  private get face(): Box {
    return this.faceInside(this.isRoundRect ? this.cornerBite : 0);
  }

  override drawBackground(canvas: Canvas): void {
    const fill = surfaceColor(this, this.attributes.color('app:cardBackgroundColor', 0xffffffff));
    drawShape(canvas, this.shape, this.face, { fill });
  }

  override drawForeground(canvas: Canvas): void {
    const { attributes } = this;
    drawShape(canvas, this.shape, this.face, {
      fill: attributes.color('app:cardForegroundColor', 0),
      stroke: {
        width: attributes.pixelSize('app:strokeWidth', 0),
        color: attributes.color('app:strokeColor', 0xffffffff),
      },
    });
  }
}
