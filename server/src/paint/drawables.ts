import { type Box, insetBox } from '../engine/core/axis.js';
import { applyGravity, Gravity } from '../engine/core/gravity.js';
import {
  addEdges,
  type Drawable,
  type Layer,
  type Picture,
  type Tint,
} from '../resources/drawables/drawable.js';
import { paintArtwork } from './artwork/index.js';
import { paintShape } from './shapes.js';
import type { SvgCanvas } from './svg-canvas.js';
import { tintColor, tintFilterAttribute } from './tint.js';
import { paintVector } from './vectors.js';

/** What a drawable hands down to those inside it. */
interface Inherited {
  readonly tint?: Tint;
  readonly level?: number;
}

export function rotationAbout(
  degrees: number,
  x: number,
  y: number,
  scaleX = 1,
  scaleY = 1,
): number[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [a, b, c, d] = [cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY];
  return [a, b, c, d, x - a * x - c * y, y - b * x - d * y];
}

/** A layer with no gravity on an axis fills it, unless it has a size of its own there. */
function layerBox(
  { drawable, insets, width, height, gravity }: Layer,
  bounds: Box,
  rtl: boolean,
): Box {
  const onAxis = (
    mask: number,
    fill: number,
    start: number,
    size: number,
    intrinsic: number,
  ): number => {
    if (size < 0 && intrinsic < 0) return fill;
    return gravity & mask || (size < 0 ? fill : start);
  };
  const resolved =
    onAxis(
      Gravity.RELATIVE_HORIZONTAL_MASK,
      Gravity.FILL_HORIZONTAL,
      Gravity.START,
      width,
      drawable.width,
    ) | onAxis(Gravity.VERTICAL_MASK, Gravity.FILL_VERTICAL, Gravity.TOP, height, drawable.height);
  return applyGravity(
    resolved,
    width < 0 ? drawable.width : width,
    height < 0 ? drawable.height : height,
    insetBox(bounds, insets),
    rtl,
  );
}

function paintImage(
  canvas: SvgCanvas,
  drawable: Drawable,
  picture: Extract<Picture, { kind: 'image' }>,
  bounds: Box,
  tint?: Tint,
): void {
  const { file, gravity = Gravity.FILL, tiled } = picture;
  const scale = drawable.width > 0 ? drawable.width / file.width : 1;
  canvas.writer.group(tintFilterAttribute(canvas.writer, tint), () => {
    if (tiled) canvas.images.paintTiled(file, bounds, scale);
    else
      canvas.images.paint(
        file,
        canvas.noteInk(applyGravity(gravity, drawable.width, drawable.height, bounds, canvas.rtl)),
        scale,
      );
  });
}

function paintWrapper(
  canvas: SvgCanvas,
  picture: Extract<Picture, { inner: Drawable }>,
  bounds: Box,
  inherited: Inherited,
): void {
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const level = inherited.level ?? 0;
  const paintInner = (box: Box): void => paintDrawable(canvas, picture.inner, box, inherited);
  if (picture.kind === 'inset') {
    const { left, top, right, bottom } = picture.shares;
    const shares = {
      left: left * width,
      top: top * height,
      right: right * width,
      bottom: bottom * height,
    };
    paintInner(insetBox(bounds, addEdges(picture.insets, shares)));
  } else if (picture.kind === 'rotate') {
    const { degrees, pivot } = picture;
    const matrix = rotationAbout(
      degrees[0] + (degrees[1] - degrees[0]) * level,
      bounds.left + pivot[0] * width,
      bounds.top + pivot[1] * height,
    );
    canvas.group({ matrix }, () => paintInner(bounds));
  } else if (level > 0 && picture.kind === 'scale') {
    const [across, down] = picture.shares.map((share) => 1 - (1 - level) * share);
    paintInner(applyGravity(picture.gravity, width * across, height * down, bounds, canvas.rtl));
  } else if (level > 0 && picture.kind === 'clip') {
    const box = applyGravity(
      picture.gravity,
      picture.vertical ? width : width * level,
      picture.vertical ? height * level : height,
      bounds,
      canvas.rtl,
    );
    canvas.group({ clip: { box, radii: 0 } }, () => paintInner(bounds));
  }
}

function paintPicture(
  canvas: SvgCanvas,
  drawable: Drawable,
  bounds: Box,
  inherited: Inherited,
): void {
  const { picture } = drawable;
  const { tint, level = 0 } = inherited;
  switch (picture.kind) {
    case 'nothing':
      return;
    case 'color':
      return canvas.rect(bounds, { fill: tintColor(picture.color, tint) });
    case 'shape':
      return paintShape(canvas, picture, bounds, tint, level);
    case 'vector':
      return paintVector(canvas.writer, picture, canvas.noteInk(bounds), tint);
    case 'image':
      return paintImage(canvas, drawable, picture, bounds, tint);
    case 'artwork':
      return paintArtwork(canvas, {
        name: picture.name,
        state: picture.state,
        drawable,
        bounds,
        tint,
        level,
        density: canvas.density,
      });
    case 'layers':
      return canvas.group({ clip: picture.mask && { box: bounds, radii: Infinity } }, () => {
        for (const layer of picture.layers)
          paintDrawable(canvas, layer.drawable, layerBox(layer, bounds, canvas.rtl), inherited);
      });
    default:
      return paintWrapper(canvas, picture, bounds, inherited);
  }
}

/** An outer drawable's tint and level replace those of the drawables inside it. */
export function paintDrawable(
  canvas: SvgCanvas,
  drawable: Drawable,
  bounds: Box,
  outer: Inherited = {},
): void {
  if (bounds.right <= bounds.left || bounds.bottom <= bounds.top) return;
  const inherited = { tint: outer.tint ?? drawable.tint, level: outer.level ?? drawable.level };
  const mirrors =
    canvas.rtl &&
    drawable.autoMirrored &&
    ['vector', 'image', 'artwork'].includes(drawable.picture.kind);
  const matrix = mirrors ? [-1, 0, 0, 1, bounds.left + bounds.right, 0] : undefined;
  canvas.group({ matrix, alpha: drawable.alpha }, () =>
    paintPicture(canvas, drawable, bounds, inherited),
  );
}
