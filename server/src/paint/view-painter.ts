import { type Box, boxAt, intersection, offsetBox } from '../engine/core/axis.js';
import type { Source } from '../engine/core/source.js';
import { ViewGroup } from '../engine/core/view-group.js';
import type { View } from '../engine/core/view.js';
import type { Layout } from '../engine/inflate/layout.js';
import { unlessZero } from '../resources/drawables/drawable.js';
import type { XmlDocument } from '../xml/document.js';
import { rotationAbout } from './drawables.js';
import type { SvgCanvas } from './svg-canvas.js';
import { boxAttributes, matrixAttribute, number, outlineElement } from './svg-writer.js';

const OUTLINE_PROVIDER = { BACKGROUND: 0, NONE: 1 };

/** The view's place in its parent, with its translation, rotation and scale. */
function transformAttribute(view: View): { attribute: string; isPlain: boolean } {
  const { attributes } = view;
  const x = view.left + view.translationAlong('horizontal');
  const y = view.top + view.translationAlong('vertical');
  const degrees = attributes.float('android:rotation', 0);
  // Seen from the front, a turn about the x or y axis is close to a scale.
  const scale = (key: string, turn: string): number =>
    attributes.float(key, 1) * Math.cos((attributes.float(turn, 0) * Math.PI) / 180);
  const [scaleX, scaleY] = [
    scale('android:scaleX', 'android:rotationY'),
    scale('android:scaleY', 'android:rotationX'),
  ];
  if (degrees === 0 && scaleX === 1 && scaleY === 1) {
    return {
      attribute: x === 0 && y === 0 ? '' : ` transform="translate(${number(x)} ${number(y)})"`,
      isPlain: x === view.left && y === view.top,
    };
  }
  const pivotX = attributes.dimension('android:transformPivotX', view.width / 2);
  const pivotY = attributes.dimension('android:transformPivotY', view.height / 2);
  const [a, b, c, d, e, f] = rotationAbout(degrees, pivotX, pivotY, scaleX, scaleY);
  return { attribute: matrixAttribute([a, b, c, d, e + x, f + y]), isPlain: false };
}

function heightOf(view: View): number {
  return view.elevation + view.attributes.dimension('android:translationZ', 0);
}

/**
 * Writes a group for each view. One from an element has `data-view`, its index in the layout, and
 * `data-line`; its first child is an unpainted `rect.box` of its bounds, for the page to point at.
 */
export class ViewPainter {
  private readonly indexes: ReadonlyMap<View, number>;

  constructor(
    private readonly canvas: SvgCanvas,
    layout: Layout,
    private readonly document: XmlDocument,
    /** Views wholly outside this part of the screen's plane are left out. */
    private readonly range?: Box,
  ) {
    this.indexes = new Map(layout.views.map((view, index) => [view, index]));
  }

  /** Returns whether the view's ink may lie outside its frame. `shown` is false inside an invisible view. */
  paint(view: View, clipped: boolean, shown: boolean): boolean {
    const { writer } = this.canvas;
    const drawn = shown && view.visibility === 'visible';
    const index = this.indexes.get(view);
    if (view.isGone || (!drawn && index === undefined && !(view instanceof ViewGroup)))
      return false;
    if (this.range && !reaches(view, this.range)) return false;
    const { attribute, isPlain } = transformAttribute(view);
    if (index === undefined) writer.write(`<g${attribute}>`);
    else {
      writer.write(`<g data-view="${index}"${this.lineAttribute(view.source)}${attribute}>`);
      writer.write(`<rect class="box"${boxAttributes(view.bounds)} fill="none"/>`);
    }
    const alpha = view.attributes.float('android:alpha', 1);
    let overflows = false;
    writer.group(alpha < 1 ? ` opacity="${number(Math.max(0, alpha))}"` : '', () => {
      const castsShadow = drawn && this.paintShadow(view);
      overflows = this.paintClipped(view, clipped, drawn) || castsShadow;
    });
    writer.write('</g>');
    return overflows || !isPlain;
  }

  /** An included view answers to the line that includes it. */
  private lineAttribute(source: Source | undefined): string {
    let outer = source;
    while (outer && outer.file.document !== this.document) outer = outer.includedBy;
    return outer ? ` data-line="${this.document.lines.lineAt(outer.element.start) + 1}"` : '';
  }

  private paintShadow(view: View): boolean {
    const elevation = heightOf(view);
    if (elevation <= 0) return false;
    if (view.attributes.color('android:outlineSpotShadowColor', undefined) === 0) return false;
    const provider = view.attributes.integer(
      'android:outlineProvider',
      OUTLINE_PROVIDER.BACKGROUND,
    );
    if (provider === OUTLINE_PROVIDER.NONE) return false;
    const outline =
      provider === OUTLINE_PROVIDER.BACKGROUND ? view.outline : { box: view.bounds, radii: 0 };
    if (!outline || outline.isSeeThrough) return false;
    this.canvas.shadow(outline, elevation);
    return true;
  }

  private paintClipped(view: View, clipped: boolean, drawn: boolean): boolean {
    const { writer } = this.canvas;
    const opening = writer.parts.push('') - 1;
    const overflows = this.paintInside(view, drawn);
    const outline = view.clipsToOutline ? view.outline : undefined;
    const clip = outline ?? (clipped && overflows ? { box: view.bounds, radii: 0 } : undefined);
    if (!clip) return overflows;
    writer.parts[opening] = `<g${writer.clipAttribute(outlineElement(clip))}>`;
    writer.write('</g>');
    return false;
  }

  private paintInside(view: View, drawn: boolean): boolean {
    const draw = (steps: () => void): boolean => {
      if (!drawn) return false;
      Object.assign(this.canvas, { rtl: view.rtl, bounds: view.bounds, mayOverflow: false });
      steps();
      return this.canvas.mayOverflow;
    };
    const below = draw(() => {
      view.drawBackground(this.canvas);
      view.drawContent(this.canvas);
    });
    const among = view instanceof ViewGroup && this.paintChildren(view as ViewGroup, drawn, draw);
    return draw(() => view.drawForeground(this.canvas)) || below || among;
  }

  private paintChildren(
    group: ViewGroup,
    drawn: boolean,
    draw: (steps: () => void) => boolean,
  ): boolean {
    const { writer } = this.canvas;
    const clipsToPadding = unlessZero(group.padding) !== undefined && group.clipsToPadding;
    const room = clipsToPadding ? group.contentBounds : group.bounds;
    const opening = writer.parts.push('') - 1;
    const { scrollAxis, clipsChildren } = group;
    if (scrollAxis) writer.write('<g class="scroll">');
    let overflows = draw(() => group.drawDecorations(this.canvas));
    const isFlat = group.children.every((child) => heightOf(child) === 0);
    for (const child of isFlat
      ? group.children
      : group.children.toSorted((a, b) => heightOf(a) - heightOf(b))) {
      if (child.isGone) continue;
      const { left, top, right, bottom } = child.frame;
      const sticksOut =
        left < room.left || top < room.top || right > room.right || bottom > room.bottom;
      // What is cut away entirely and cannot be scrolled to is not worth drawing.
      const isHidden =
        sticksOut &&
        !scrollAxis &&
        group.parent?.clipsChildren === true &&
        clipsChildren &&
        isOutside(child, group);
      overflows = this.paint(child, clipsChildren, drawn && !isHidden) || sticksOut || overflows;
    }
    if (scrollAxis) writer.write('</g>');
    if (!overflows || !(clipsToPadding || scrollAxis)) return overflows;
    writer.parts[opening] = `<g${writer.clipAttribute(outlineElement({ box: room, radii: 0 }))}>`;
    writer.write('</g>');
    return false;
  }
}

function reaches(view: View, range: Box): boolean {
  let box = view.bounds;
  for (let step: View | undefined = view; step; step = step.parent) {
    const [x, y] = [step.translationAlong('horizontal'), step.translationAlong('vertical')];
    box = offsetBox(box, step.left + x, step.top + y);
  }
  const { left, top, right, bottom } = range;
  return box.left <= right && box.top <= bottom && box.right >= left && box.bottom >= top;
}

function isOutside(child: View, group: ViewGroup): boolean {
  const reach = 2 * child.elevation;
  const inked = boxAt(
    child.left - reach,
    child.top - reach,
    child.width + 2 * reach,
    child.height + 2 * reach,
  );
  return !intersection(inked, group.bounds) && transformAttribute(child).isPlain;
}
