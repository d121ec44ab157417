import { insetBox, lengthOf } from '../../engine/core/axis.js';
import { GENERIC_GLYPH, GLYPHS } from './glyphs.js';
import { INK, type Pen, WHITE } from './pen.js';

/** The platform's older icons come in colours of their own. */
const COLORS: readonly (readonly [RegExp, number])[] = [
  [/^ic_delete|busy|missed|notification_overlay/, 0xffe0203c],
  [/^ic_input_add|online|^sym_(?:action_)?call/, 0xff7ab800],
  [/away/, 0xffff9500],
  [/holo_light/, 0x99333333],
  [/holo_dark/, 0xccffffff],
  [/^ic_(?:dialog|media|popup|lock_idle)_|^stat_|_float$/, WHITE],
  [/^ic_menu_(?!.*(?:material|mtrl))|^sym_/, 0xcc8c8c8c],
];

/** These images have a margin of their own around the icon. */
const PADDED = /holo|^ic_menu_(?!.*material)/;
const PADDED_SHARE = 0.08;

/** The way to draw an icon, chosen by the words in its name. */
export function iconSketch(name: string): (pen: Pen) => void {
  const { lines, solid } = GLYPHS.find(([pattern]) => pattern.test(name))?.[1] ?? GENERIC_GLYPH;
  const color = COLORS.find(([pattern]) => pattern.test(name))?.[1] ?? INK;
  const share = PADDED.test(name) ? PADDED_SHARE : 0;
  return (pen) => {
    const { bounds } = pen.artwork;
    const [across, down] = [lengthOf(bounds, 'horizontal'), lengthOf(bounds, 'vertical')];
    const side = Math.min(across, down) * (1 - 2 * share);
    const [x, y] = [(across - side) / 2, (down - side) / 2];
    const draw = (): void => {
      if (lines) pen.line(lines, color);
      if (solid) pen.fill(solid, color);
    };
    pen.onGrid(24, 24, draw, insetBox(bounds, { left: x, top: y, right: x, bottom: y }));
  };
}
