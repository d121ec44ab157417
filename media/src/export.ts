import type { Model } from './model.js';

async function toDataUri(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  await new Promise((resolve) => reader.addEventListener('loadend', resolve));
  return reader.result as string;
}

async function rasterize(svgUri: string): Promise<string> {
  const image = new Image();
  image.src = svgUri;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.naturalWidth,
    height: image.naturalHeight,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.toDataURL('image/png');
}

/** Hands the host the active picture, without overlays, to save. */
export async function exportPicture(
  { host, state: { uri }, shot }: Model,
  format: 'svg' | 'png',
): Promise<void> {
  if (uri === undefined || !shot) return;
  const { svg } = await host.request('plumbline/export', {
    uri,
    configuration: shot.configuration,
  });
  const svgUri = await toDataUri(new Blob([svg], { type: 'image/svg+xml' }));
  const dataUri = format === 'svg' ? svgUri : await rasterize(svgUri);
  host.post({ type: 'save', format, base64: dataUri.slice(dataUri.indexOf(',') + 1) });
}
