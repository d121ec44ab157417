import { AXES, type Box, intersection, offsetBox } from '../../../engine/core/axis.js';
import { ViewGroup } from '../../../engine/core/view-group.js';
import type { View } from '../../../engine/core/view.js';
import { ImageView } from '../../../engine/widgets/image/image-view.js';
import { MaterialButton } from '../../../engine/widgets/material/material-button.js';
import { TextView } from '../../../engine/widgets/text/text-view.js';
import type { Drawable } from '../../../resources/drawables/drawable.js';
import { isList, isShown, isToggled, keepsItsPlace } from './scene.js';

/** A part of the screen that a view draws on. */
export interface Ink {
  readonly kind: 'glyphs' | 'image' | 'fill';
  readonly box: Box;
  readonly view: View;
}

const BLANK_CLASSES = ['android.view.View', 'android.widget.Space', 'androidx.legacy.widget.Space'];

/** A spacer: unlike an empty text or image, code will not put anything in it. */
export function isBlank(view: View): boolean {
  return BLANK_CLASSES.includes(view.lineage[0]) && !view.background;
}

/** Whether there is something to read, look at or operate. A background alone is not content. */
export function hasContent(view: View): boolean {
  if (view instanceof TextView)
    return `${view.text}${view.hint ?? ''}`.trim() !== '' || view.isA('android.widget.EditText');
  if (view instanceof ImageView) return view.drawable !== undefined;
  if (view instanceof ViewGroup)
    return isList(view) || (view as ViewGroup).children.some((it) => isShown(it) && hasContent(it));
  const [className] = view.lineage;
  return className.startsWith('android.widget.')
    ? !BLANK_CLASSES.includes(className)
    : view.isA('android.widget.ProgressBar');
}

function isOpaqueColor(color: unknown): boolean {
  return typeof color === 'number' && color >>> 24 === 0xff;
}

export function isOpaque(drawable: Drawable | undefined): boolean {
  const picture = drawable?.picture;
  if (!picture || (drawable.alpha ?? 1) < 1) return false;
  if (picture.kind === 'color') return isOpaqueColor(picture.color);
  if (picture.kind === 'shape') return isOpaqueColor(picture.fill);
  if (picture.kind === 'inset') return isOpaque(picture.inner);
  return picture.kind === 'layers' && picture.layers.some((layer) => isOpaque(layer.drawable));
}

/** A Material button has no background: it has an outline where it paints a fill of its own. */
function filledBox(view: View): Box | undefined {
  if (view instanceof MaterialButton && !view.background) return view.outline?.box;
  return isOpaque(view.background) ? view.bounds : undefined;
}

function ownInk(view: View): Ink[] {
  // A widget's inner parts may be samples, and have no name to report.
  if (!view.source) return [];
  const isSolid = view.attributes.float('android:alpha', 1) >= 1;
  const filled = isSolid && filledBox(view);
  const ink: Ink[] = filled ? [{ kind: 'fill', box: filled, view }] : [];
  if (view instanceof TextView)
    ink.push(...(view.textFit?.lines ?? []).map((box): Ink => ({ kind: 'glyphs', box, view })));
  if (view instanceof ImageView && isSolid) {
    const box = view.imageBox;
    if (box) ink.push({ kind: 'image', box, view });
  }
  return ink;
}

/** What a view and those inside it draw for sure, in its parent's coordinates. What scrolls may move away. */
export function inkOf(view: View): Ink[] {
  if (!isShown(view) || isToggled(view) || !keepsItsPlace(view) || view.approximate) return [];
  if (view.scrollAxis || !AXES.every((axis) => view.measuredSize(axis) > 0)) return [];
  const inner = view instanceof ViewGroup ? (view as ViewGroup).children.flatMap(inkOf) : [];
  return [...ownInk(view), ...inner].flatMap((ink) => {
    const shown = intersection(ink.box, view.bounds);
    return shown ? [{ ...ink, box: offsetBox(shown, view.left, view.top) }] : [];
  });
}
