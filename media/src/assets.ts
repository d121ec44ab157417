import type { FontFace as BundledFont, PreviewResult } from '../../server/src/protocol.js';

const MAX_HELD_IMAGES = 200;

function toBlobUrl(dataUri: string): string {
  const [header, base64] = dataUri.split(',');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return URL.createObjectURL(
    new Blob([bytes], { type: header.slice('data:'.length, header.indexOf(';')) }),
  );
}

/** The fonts and images that pictures name. Each crosses to the page once, not with every keystroke. */
export class Assets {
  private readonly images = new Map<string, string>();
  private readonly fonts = new Set<string>();

  heldImages(): string[] {
    if (this.images.size > MAX_HELD_IMAGES) {
      for (const url of this.images.values()) URL.revokeObjectURL(url);
      this.images.clear();
    }
    return [...this.images.keys()];
  }

  take({ images = {}, fonts }: PreviewResult): void {
    for (const [id, dataUri] of Object.entries(images))
      if (!this.images.has(id)) this.images.set(id, toBlobUrl(dataUri));
    for (const font of fonts) this.loadFont(font);
  }

  attachImages(picture: Element): void {
    for (const image of picture.querySelectorAll<SVGImageElement>('image[data-image]')) {
      image.setAttribute('href', this.images.get(image.dataset.image ?? '') ?? '');
    }
  }

  private loadFont({ family, weight, italic, file }: BundledFont): void {
    if (this.fonts.has(file)) return;
    this.fonts.add(file);
    const source = `url("${document.body.dataset.fonts ?? ''}/${file}")`;
    document.fonts.add(
      new FontFace(family, source, { weight: String(weight), style: italic ? 'italic' : 'normal' }),
    );
  }
}
