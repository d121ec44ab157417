import { scaleAlpha } from '../../../resources/colors.js';
import { type Drawable, withTint } from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import type { View, ViewInit } from '../../core/view.js';
import { CompoundButton } from '../text/compound-button.js';
import { Switch } from '../text/switch.js';
import { libraryDimension } from './library-figures.js';
import { layerColors, surfaceColor, themeColor } from './surface.js';

/** How strongly Material shows a control's colour over the surface. */
const EMPHASIS = { full: 1, medium: 0.54, disabled: 0.38, low: 0.32, faint: 0.12 };

/** Where the style asks for the theme's colours, they go to the parts that have no tint named. */
function themed(
  view: View,
  part: Drawable | undefined,
  name: string,
  color: () => number,
): Drawable | undefined {
  const { attributes } = view;
  const hasTint = attributes.has(`app:${name}Tint`) || attributes.has(`android:${name}Tint`);
  return !hasTint && attributes.boolean('app:useMaterialThemeColors', false)
    ? withTint(part, color())
    : part;
}

function overSurface({ context }: View, isAccent: boolean, emphasis: number): number {
  const color = themeColor(context, isAccent ? 'app:colorControlActivated' : 'app:colorOnSurface');
  return layerColors(themeColor(context, 'app:colorSurface'), scaleAlpha(color, emphasis));
}

export class MaterialRadioButton extends CompoundButton {
  constructor(init: ViewInit) {
    super(init);
    const { isChecked } = this;
    this.buttonDrawable = themed(this, this.buttonDrawable, 'button', () =>
      this.attributes.state.includes('enabled')
        ? overSurface(this, isChecked, isChecked ? EMPHASIS.full : EMPHASIS.medium)
        : overSurface(this, false, EMPHASIS.disabled),
    );
  }
}

/** Coloured as a radio button is. With no text, its box is drawn in the middle. */
export class MaterialCheckBox extends MaterialRadioButton {
  override drawContent(canvas: Canvas): void {
    const mark = this.buttonDrawable;
    const centers = this.text === '' && this.attributes.boolean('app:centerIfNoTextEnabled', true);
    if (!mark || !centers) {
      super.drawContent(canvas);
      return;
    }
    const shift = divide(this.width - mark.width, this.rtl ? -2 : 2);
    canvas.group({ matrix: [1, 0, 0, 1, shift, 0] }, () => super.drawContent(canvas));
  }
}

/** Material 2's switch: AppCompat's, in the theme's colours. */
export class SwitchMaterial extends Switch {
  constructor(init: ViewInit) {
    super(init);
    const { context, isChecked } = this;
    const isEnabled = this.attributes.state.includes('enabled');
    this.thumb = themed(this, this.thumb, 'thumb', () => {
      if (isChecked) return overSurface(this, true, isEnabled ? EMPHASIS.full : EMPHASIS.disabled);
      const elevation = libraryDimension(context, 'mtrl_switch_thumb_elevation');
      return surfaceColor(this, themeColor(context, 'app:colorSurface'), elevation);
    });
    const emphasis = isChecked ? EMPHASIS.medium : EMPHASIS.low;
    this.track = themed(this, this.track, 'track', () =>
      overSurface(this, isChecked, isEnabled ? emphasis : EMPHASIS.faint),
    );
  }
}

/** Material 3's switch: as wide as its track, with an outline on the track and an icon on the thumb. */
export class MaterialSwitch extends Switch {
  constructor(init: ViewInit) {
    super(init);
    const decoration = this.part('trackDecoration');
    const { track = decoration } = this;
    this.enforcesSwitchWidth = false;
    if (!track) return;
    this.track = {
      ...track,
      width: Math.max(track.width, decoration?.width ?? -1),
      height: Math.max(track.height, decoration?.height ?? -1),
    };
    this.switchMinWidth = this.track.width;
  }

  protected override drawSwitch(canvas: Canvas): void {
    super.drawSwitch(canvas);
    const { track, thumb } = this.switchBoxes;
    const [decoration, icon] = [this.part('trackDecoration'), this.part('thumbIcon')];
    if (decoration) canvas.drawable(decoration, track);
    if (!icon) return;
    const size = this.attributes.pixelSize('app:thumbIconSize', icon.width);
    const [left, top] = [thumb.left + thumb.right - size, thumb.top + thumb.bottom - size];
    canvas.drawable(icon, boxAt(left / 2, top / 2, size, size));
  }

  private part(name: string): Drawable | undefined {
    const drawable = this.attributes.drawable(`app:${name}`);
    return drawable && withTint(drawable, this.attributes.color(`app:${name}Tint`, undefined));
  }
}
