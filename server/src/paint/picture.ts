import type { Analysis } from '../analysis/analysis.js';
import { boxAt } from '../engine/core/axis.js';
import type { Device } from '../platform/devices.js';
import type { Drawable } from '../resources/drawables/drawable.js';
import type { Assets } from '../platform/assets.js';
import type { FontFace } from '../protocol.js';
import { densityOf } from '../resources/values/dimensions.js';
import type { EncodedImage } from './images.js';
import { SvgCanvas } from './svg-canvas.js';
import { paintSystemIcons } from './system-bars.js';
import { ViewPainter } from './view-painter.js';

const WHITE = 0xffffffff;
/** Both black and white icons show against it. */
const SWATCH_GROUND = 0xffc4c4c4;
const SWATCH_DP = 48;

/** The whole screen, one unit a pixel. The SVG names its images and fonts but does not hold them. */
export interface Picture {
  readonly svg: string;
  readonly images: ReadonlyMap<string, EncodedImage>;
  readonly fonts: readonly FontFace[];
}

/**
 * `forRaster` leaves out the views far off the screen: nobody can scroll a PNG to them, and resvg
 * aborts on a clip, a shadow or an opacity that lies two screens away.
 */
export function paintLayout(
  { layout, device, document, runtime, decorations }: Analysis,
  forRaster = false,
): Picture {
  const canvas = new SvgCanvas(densityOf(device));
  const { attributes, bounds } = layout.screen;
  canvas.rect(bounds, { fill: attributes.color('android:colorBackground', WHITE) });
  const windowBackground = runtime ? undefined : attributes.drawable('android:windowBackground');
  if (windowBackground) canvas.drawable(windowBackground, bounds);
  const { width, height } = device;
  const range = forRaster ? boxAt(-width / 4, -height / 4, 1.5 * width, 1.5 * height) : undefined;
  new ViewPainter(canvas, layout, document, range).paint(layout.screen, false, true);
  if (decorations) paintSystemIcons(canvas, layout.screen);
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} xml:space="preserve">${canvas.writer.markup()}</svg>`;
  return { svg, images: canvas.images.used, fonts: [...canvas.texts.fonts.values()] };
}

export function withImages({ svg, images }: Picture): string {
  return images.size === 0
    ? svg
    : svg.replace(
        / data-image="(\w+)"/g,
        (_, id: string) => ` href="${images.get(id)?.dataUri ?? ''}"`,
      );
}

/** An SVG that looks the same anywhere: it holds its images and fonts. */
export function standaloneSvg(picture: Picture, assets: Assets): string {
  const faces = picture.fonts.map(({ family, weight, italic, file }) => {
    const data = Buffer.from(assets.read(`fonts/${file}`) ?? []).toString('base64');
    return `@font-face{font-family:"${family}";font-weight:${weight};font-style:${italic ? 'italic' : 'normal'};src:url(data:font/ttf;base64,${data})}`;
  });
  return withImages(picture).replace('<defs>', () => `<defs><style>${faces.join('')}</style>`);
}

/** One drawable on a grey ground, as an SVG whose longer side is `size`. */
export function paintSwatch(drawable: Drawable, device: Device, size: number): string {
  const canvas = new SvgCanvas(densityOf(device));
  const side = (intrinsic: number): number =>
    intrinsic > 0 ? intrinsic : Math.round(SWATCH_DP * canvas.density);
  const [width, height] = [side(drawable.width), side(drawable.height)];
  canvas.rect(boxAt(0, 0, width, height), { fill: SWATCH_GROUND });
  canvas.drawable(drawable, boxAt(0, 0, width, height));
  const shown = (length: number): number => Math.ceil((length * size) / Math.max(width, height));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${shown(width)}" height="${shown(height)}" viewBox="0 0 ${width} ${height}">${canvas.writer.markup()}</svg>`;
  return withImages({ svg, images: canvas.images.used, fonts: [] });
}
