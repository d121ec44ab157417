import { imageSize } from 'image-size';
import { PNG } from 'pngjs';
import { type Edges, type ImageFile, type StretchRuns, unlessZero } from './drawable.js';

const MAX_NINE_PATCH_PIXELS = 16_000_000;
const MIME_TYPES = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['webp', 'image/webp'],
  ['gif', 'image/gif'],
  ['bmp', 'image/bmp'],
]);
const SIGNATURE = /^(?:\x89PNG|\xff\xd8|RIFF|GIF8|BM)/;

/** The runs of opaque black along one edge of a nine-patch. */
function markedRuns(png: PNG, length: number, pixelAt: (index: number) => number): StretchRuns {
  const runs: [number, number][] = [];
  for (let index = 0; index < length; index++) {
    if (png.data.readUInt32BE(4 * pixelAt(index + 1)) !== 0x000000ff) continue;
    const last = runs.at(-1);
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}

/** Red pixels at the ends of the bottom and right edges mark the optical insets. */
function readOpticalInsets({ data, width, height }: PNG): Edges | undefined {
  const redRun = (first: number, step: number, length: number): number => {
    let count = 0;
    while (count < length && data.readUInt32BE(4 * (first + count * step)) === 0xff0000ff) count++;
    return count;
  };
  const corner = width * height - 1;
  return unlessZero({
    left: redRun(corner - width + 2, 1, width - 2),
    top: redRun(2 * width - 1, width, height - 2),
    right: redRun(corner - 1, -1, width - 2),
    bottom: redRun(corner - width, -width, height - 2),
  });
}

function readNinePatch(file: ImageFile): ImageFile {
  const png = PNG.sync.read(Buffer.from(file.bytes), { checkCRC: false });
  const [width, height] = [png.width - 2, png.height - 2];
  const columns = markedRuns(png, width, (x) => x);
  const rows = markedRuns(png, height, (y) => y * png.width);
  // With no content marks, the content goes where the image stretches.
  const margins = (content: StretchRuns, stretch: StretchRuns, length: number): number[] => {
    const runs = content.length > 0 ? content : stretch;
    return [runs.at(0)?.[0] ?? 0, length - (runs.at(-1)?.[1] ?? length)];
  };
  const [left, right] = margins(
    markedRuns(png, width, (x) => (png.height - 1) * png.width + x),
    columns,
    width,
  );
  const [top, bottom] = margins(
    markedRuns(png, height, (y) => (y + 1) * png.width - 1),
    rows,
    height,
  );
  return {
    ...file,
    width,
    height,
    ninePatch: {
      padding: { left, top, right, bottom },
      opticalInsets: readOpticalInsets(png),
      columns,
      rows,
    },
  };
}

/** The size of a PNG, JPEG, WebP, GIF or BMP image, and a nine-patch's marks. Nothing if it is broken. */
export function readImageFile(bytes: Uint8Array, isNinePatch: boolean): ImageFile | undefined {
  if (!SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 4)))) return undefined;
  try {
    const { width, height, type = '' } = imageSize(bytes);
    const mimeType = MIME_TYPES.get(type);
    if (!mimeType || !(width > 0 && height > 0)) return undefined;
    const file = { bytes, mimeType, width, height };
    if (!isNinePatch) return file;
    return width > 2 && height > 2 && width * height <= MAX_NINE_PATCH_PIXELS
      ? readNinePatch(file)
      : undefined;
  } catch {
    return undefined;
  }
}
