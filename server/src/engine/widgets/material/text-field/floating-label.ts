import { float } from '../../../core/arithmetic.js';
import { type Box, boxAt, insetBox } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import { alignmentOf } from '../../../core/gravity.js';
import type { View } from '../../../core/view.js';
import { fontFor } from '../../../text/fonts/typeface.js';
import { Label } from '../../../text/label.js';
import type { TextAppearance } from '../../../text/text-appearance.js';
import type { TextView } from '../../text/text-view.js';
import { paintAppearance } from '../paint-appearance.js';

/** In pixels, where the appearance gives no size. */
const DEFAULT_SIZE = 15;

/** A label where it is drawn. */
export interface PlacedLabel {
  readonly box: Box;
  draw(canvas: Canvas, color: number): void;
}

/** A field's hint: in the place of the text while there is none, and small above it otherwise. */
export class FloatingLabel {
  private readonly small: TextAppearance;
  private readonly large: TextAppearance;

  constructor(
    readonly text: string,
    { attributes, context }: View,
    private readonly editor: TextView,
  ) {
    this.large = { ...editor.appearance, allCaps: false };
    const base = { ...this.large, size: DEFAULT_SIZE, letterSpacing: 0 };
    // Both are in the editor's font.
    this.small = {
      ...paintAppearance(attributes, 'app:hintTextAppearance', base, context),
      typeface: base.typeface,
    };
  }

  /** From the top of the small label to its baseline, not rounded. */
  get floatingHeight(): number {
    return ascentOf(this.small);
  }

  placeFloating(room: Box): PlacedLabel {
    return this.place(this.small, room, () => room.top + this.floatingHeight);
  }

  /** `isCentered` puts it in the middle of the box, whatever the editor's padding. */
  placeResting(editorBox: Box, isCentered: boolean): PlacedLabel {
    const room = insetBox(editorBox, this.editor.compoundPadding);
    const { top, bottom } = isCentered ? editorBox : room;
    const alignment = alignmentOf(this.editor.gravity, 'vertical', false);
    return this.place(this.large, room, ({ metrics: { ascent, descent } }) => {
      if (alignment === 'center') return (top + bottom + ascent - descent) / 2;
      if (isCentered) return (top + bottom + ascent) / 2;
      return alignment === 'trailing' ? bottom - descent : top + ascent;
    });
  }

  private place(
    appearance: TextAppearance,
    room: Box,
    baselineOf: (label: Label) => number,
  ): PlacedLabel {
    const { context, gravity, rtl } = this.editor;
    const label = new Label(this.text, appearance, context);
    const available = Math.max(0, room.right - room.left);
    const width = Math.min(label.width, available);
    const alignment = alignmentOf(gravity, 'horizontal', rtl);
    const share = alignment === 'center' ? 0.5 : alignment === 'trailing' ? 1 : 0;
    const [left, baseline] = [room.left + share * (available - width), baselineOf(label)];
    return {
      box: boxAt(left, baseline - label.metrics.ascent, width, label.metrics.ascent),
      draw: (canvas, color) => label.draw(canvas, left, baseline, color, available),
    };
  }
}

function ascentOf({ typeface, size }: TextAppearance): number {
  return float(Math.abs(fontFor(typeface).face.metrics().ascent) * size);
}
