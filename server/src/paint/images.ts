import { type Box, boxAt } from '../engine/core/axis.js';
import type { ImageFile, StretchRuns } from '../resources/drawables/drawable.js';
import { boxAttributes, fingerprint, number, type SvgWriter } from './svg-writer.js';

export interface EncodedImage {
  readonly id: string;
  readonly dataUri: string;
}

const encoded = new WeakMap<ImageFile, EncodedImage>();

function encode(file: ImageFile): EncodedImage {
  let image = encoded.get(file);
  if (!image) {
    const dataUri = `data:${file.mimeType};base64,${Buffer.from(file.bytes).toString('base64')}`;
    image = { id: fingerprint(dataUri), dataUri };
    encoded.set(file, image);
  }
  return image;
}

/** One stretch of a nine-patch along an axis: where it is in the image, and where it goes. */
interface Slice {
  readonly from: number;
  readonly length: number;
  readonly to: number;
  readonly drawnLength: number;
}

function slices(
  runs: StretchRuns,
  imageLength: number,
  scale: number,
  start: number,
  room: number,
): Slice[] {
  const stretching = runs.reduce((sum, [from, to]) => sum + to - from, 0);
  const fixed = (imageLength - stretching) * scale;
  const fixedScale = stretching === 0 || fixed > room ? room / (imageLength - stretching) : scale;
  const stretchScale = Math.max(0, room - fixed) / stretching;
  const cuts = [0, ...runs.flat(), imageLength];
  let exact = start;
  return cuts.slice(1).flatMap((end, index) => {
    const length = end - cuts[index];
    if (length === 0) return [];
    // Whole pixels leave no seams between the slices.
    const to = Math.round(exact);
    exact += length * (index % 2 === 1 ? stretchScale : fixedScale);
    return [{ from: cuts[index], length, to, drawnLength: Math.round(exact) - to }];
  });
}

/** Draws bitmaps. Each is defined once, however often it shows. */
export class ImagePainter {
  readonly used = new Map<string, EncodedImage>();

  constructor(private readonly writer: SvgWriter) {}

  /** `scale` is the device's pixels for one of the image's own. */
  paint(file: ImageFile, box: Box, scale: number): void {
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    if (!file.ninePatch) {
      this.paintPart(file, boxAt(0, 0, file.width, file.height), box);
      return;
    }
    for (const row of slices(file.ninePatch.rows, file.height, scale, box.top, height)) {
      for (const column of slices(file.ninePatch.columns, file.width, scale, box.left, width)) {
        // Keeping off a slice's edge stops its neighbours and the border's marks from bleeding in.
        const margin = (slice: Slice): number => (slice.drawnLength > slice.length ? 0.49 : 0);
        const part = boxAt(
          column.from + 1 + margin(column),
          row.from + 1 + margin(row),
          column.length - 2 * margin(column),
          row.length - 2 * margin(row),
        );
        this.paintPart(file, part, boxAt(column.to, row.to, column.drawnLength, row.drawnLength));
      }
    }
  }

  paintTiled(file: ImageFile, box: Box, scale: number): void {
    const tile = boxAttributes(boxAt(box.left, box.top, file.width * scale, file.height * scale));
    const pattern = this.writer.define(
      'pattern',
      `${tile} patternUnits="userSpaceOnUse" viewBox="0 0 ${file.width} ${file.height}">${this.use(file)}`,
    );
    this.writer.write(`<rect${boxAttributes(box)} fill="url(#${pattern})"/>`);
  }

  private paintPart(file: ImageFile, part: Box, box: Box): void {
    if (box.right <= box.left || box.bottom <= box.top) return;
    const viewBox = [part.left, part.top, part.right - part.left, part.bottom - part.top]
      .map((value) => number(value))
      .join(' ');
    this.writer.write(
      `<svg${boxAttributes(box)} viewBox="${viewBox}" preserveAspectRatio="none">${this.use(file)}</svg>`,
    );
  }

  /** The `data-image` attribute is where the bytes go once the picture is complete. */
  private use(file: ImageFile): string {
    const image = encode(file);
    this.used.set(image.id, image);
    const border = file.ninePatch ? 2 : 0;
    const id = this.writer.define(
      'image',
      ` width="${file.width + border}" height="${file.height + border}" data-image="${image.id}">`,
    );
    return `<use href="#${id}"/>`;
  }
}
