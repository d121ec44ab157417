import { FrameLayout } from '../../containers/frame-layout.js';
import { boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { exactly, type MeasureSpec, resolveSize } from '../../core/measure-spec.js';
import { addParts, android, literal, type PartTree } from '../parts.js';

const NEIGHBOUR_ALPHA = '0.35';

/** A wheel for a composite picker, showing a value between its neighbours. */
export function wheel(values: readonly string[], margins: Record<string, string>): PartTree {
  const labels = values.map((text, row) => label(text, row - 1));
  return ['NumberPicker', android(margins), ...labels];
}

function label(text: string, distance: number): PartTree {
  return [
    'TextView',
    android({
      text: literal(text),
      textAppearance: '@android:style/TextAppearance.Material.NumberPicker',
      layout_gravity: 'center',
      singleLine: 'true',
      translationY: `${56 * distance}dp`,
      alpha: distance === 0 ? '1' : NEIGHBOUR_ALPHA,
    }),
  ];
}

/** Its values come from code, so on its own it shows a zero. */
export class NumberPicker extends FrameLayout {
  override onFinishInflate(): void {
    if (this.children.length === 0) addParts(this, label('0', 0));
    if (!this.attributes.has('android:internalMaxHeight'))
      this.approximate = "The original theme's NumberPicker is shown as a wheel.";
  }

  override drawContent(canvas: Canvas): void {
    const { attributes, context } = this;
    const divider = attributes.drawable('android:selectionDivider');
    if (!divider) return;
    const thickness = attributes.pixelSize('android:selectionDividerHeight', context.dp(2));
    const distance = attributes.pixelSize('android:selectionDividersDistance', context.dp(48));
    for (const top of [(this.height - distance) / 2 - thickness, (this.height + distance) / 2])
      canvas.drawable(divider, boxAt(0, top, this.width, thickness));
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { attributes, context } = this;
    const height = attributes.pixelSize('android:internalMaxHeight', context.dp(180));
    const minimumWidth = attributes.pixelSize('android:internalMinWidth', context.dp(64));
    super.onMeasure(widthSpec, exactly(resolveSize(height, heightSpec)));
    const width = resolveSize(Math.max(minimumWidth, this.measuredWidth), widthSpec);
    this.setMeasuredSize(width, this.measuredHeight);
  }
}
