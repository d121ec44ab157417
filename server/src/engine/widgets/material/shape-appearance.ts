import type { CornerRadii } from '../../../resources/drawables/drawable.js';
import type { Attributes } from '../../core/attributes.js';
import { type Box, insetBox } from '../../core/axis.js';
import type { Canvas, Paint } from '../../core/canvas.js';

/** A corner's size is in pixels, or a share of the box's shorter side. */
interface Corner {
  readonly size: number;
  readonly isShare?: boolean;
  readonly isCut?: boolean;
}

/** Top left, top right, bottom right, bottom left. */
export type Shape = readonly Corner[];

export const SQUARE: Corner = { size: 0 };
export const PILL: Corner = { size: 0.5, isShare: true };

const CORNER_NAMES = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'];
const FAMILY_CUT = 1;

/** The shape that `shapeAppearance` gives a view, with `shapeAppearanceOverlay` on top. */
export function readShape(
  attributes: Attributes,
  unsetCorner = SQUARE,
  key = 'app:shapeAppearance',
): Shape {
  const styles = [`${key}Overlay`, key].flatMap((name) => {
    const style = attributes.reference(name);
    return style ? [attributes.ofStyle(style)] : [];
  });
  const setter = (general: string, corner: string): [Attributes, string] | undefined => {
    for (const name of [general + corner, general]) {
      // An overlay's `@null` takes back what the appearance set.
      const style = styles.find((candidate) => candidate.valueOrNull(name));
      if (style?.has(name)) return [style, name];
    }
    return undefined;
  };
  return CORNER_NAMES.map((corner) => {
    const size = setter('app:cornerSize', corner);
    const family = setter('app:cornerFamily', corner);
    return {
      ...(size ? readCornerSize(...size) : unsetCorner),
      isCut: family?.[0].integer(family[1], 0) === FAMILY_CUT,
    };
  });
}

function readCornerSize(style: Attributes, key: string): Corner {
  const value = style.value(key);
  return value?.kind === 'fraction'
    ? { size: value.amount, isShare: true }
    : { size: style.pixelSize(key, 0) };
}

/** What a widget's own radius attribute does to its shape: each corner keeps its family. */
export function withCornerSize(shape: Shape, size: number | undefined): Shape {
  return size === undefined ? shape : shape.map(({ isCut }) => ({ size, isCut }));
}

export function cornerRadii(shape: Shape, box: Box): CornerRadii {
  const shorter = Math.max(0, Math.min(box.right - box.left, box.bottom - box.top));
  const radius = ({ size, isShare }: Corner): number => (isShare ? size * shorter : size);
  return [radius(shape[0]), radius(shape[1]), radius(shape[2]), radius(shape[3])];
}

/** The shape as SVG path data, clockwise from the end of its top left corner. */
export function shapePath(shape: Shape, box: Box): string {
  const { left, top, right, bottom } = box;
  const radii = cornerRadii(shape, box);
  const fit = Math.min(
    1,
    (right - left) / Math.max(1, radii[0] + radii[1], radii[2] + radii[3]),
    (bottom - top) / Math.max(1, radii[0] + radii[3], radii[1] + radii[2]),
  );
  const sizes = radii.map((radius) => radius * fit);
  const turn = (index: number, x: number, y: number): string =>
    shape[index].isCut ? `L${x} ${y}` : `A${sizes[index]} ${sizes[index]} 0 0 1 ${x} ${y}`;
  return [
    `M${left + sizes[0]} ${top}H${right - sizes[1]}`,
    `${turn(1, right, top + sizes[1])}V${bottom - sizes[2]}`,
    `${turn(2, right - sizes[2], bottom)}H${left + sizes[3]}`,
    `${turn(3, left, bottom - sizes[3])}V${top + sizes[0]}`,
    `${turn(0, left + sizes[0], top)}Z`,
  ].join('');
}

/** Fills a shape, and strokes it inside its edge. */
export function drawShape(canvas: Canvas, shape: Shape, box: Box, { fill, stroke }: Paint): void {
  const draw = (area: Box, corners: Shape, paint: Paint): void => {
    if (area.right <= area.left || area.bottom <= area.top) return;
    if (corners.some(({ isCut }) => isCut)) canvas.path(shapePath(corners, area), paint);
    else canvas.rect(area, paint, cornerRadii(corners, area));
  };
  if (fill) draw(box, shape, { fill });
  if (!stroke?.color || stroke.width <= 0) return;
  const half = stroke.width / 2;
  const inner = shape.map((corner) =>
    corner.isShare ? corner : { ...corner, size: Math.max(0, corner.size - half) },
  );
  draw(insetBox(box, { left: half, top: half, right: half, bottom: half }), inner, { stroke });
}
