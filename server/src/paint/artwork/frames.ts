import { BLACK, HOLO_BLUE, INK, type Pen, shaded, type Sketch, WHITE } from './pen.js';

const OLD_EDGE = 0xff8a8a8a;
const OLD_MARGINS = [3, 2, 3, 5] as const;
const HAIRLINE = 0x33808080;

function holoButton(pen: Pen): void {
  pen.slab(4, pen.dimmed(pen.is('dark') ? 0x66999999 : 0x59999999), 2);
}

function originalButton(pen: Pen): void {
  const face = shaded(pen.dimmed(0xfff0f0f0), pen.dimmed(0xffbdbdbd));
  pen.slab(OLD_MARGINS, face, 2, pen.dimmed(OLD_EDGE));
}

function toggleButton(pen: Pen): void {
  if (!pen.is('holo')) {
    pen.rule(5, pen.is('on') ? 0xff8fdc1e : 0xffd8d8d8, 7, 0);
    return;
  }
  holoButton(pen);
  const color = pen.dimmed(pen.is('on') ? HOLO_BLUE : 0xff8c8c8c);
  pen.onGrid(14, 14, () => pen.fill('M0 10h14v2H0z', color), pen.spot(14, 0.5, 1, 5));
}

function materialUnderline(pen: Pen): void {
  const thickness = pen.is('activated') ? 2 : 1;
  pen.rule(thickness, INK, pen.is('search') ? 0 : 2 - thickness);
}

function holoUnderline(pen: Pen): void {
  const color = pen.is('activated') ? HOLO_BLUE : pen.dimmed(0x99999999);
  if (pen.is('search')) pen.rule(1, color, 0);
  else pen.rule(1, color, 3, 4);
}

function holoSpinner(pen: Pen): void {
  const color = pen.dimmed(0xff888888);
  if (!pen.is('ab')) pen.rule(1, color, 3, 4);
  pen.onGrid(1, 1, () => pen.fill('M1 0V1H0z', color), pen.spot(12, 1, 1, 4));
}

function originalSpinner(pen: Pen): void {
  originalButton(pen);
  pen.onGrid(14, 14, () => pen.fill('M1 2h12L7 9z', pen.dimmed(BLACK)), pen.spot(14, 1, 0.5, 16));
}

function holoTrack(pen: Pen): void {
  const color = pen.is('primary') ? HOLO_BLUE : pen.is('secondary') ? 0x5533b5e5 : 0x80808080;
  pen.rule(pen.is('track') ? 1 : 3.5, color);
}

function panel(pen: Pen): void {
  const isLight = ['light', 'bright', 'picture'].some((word) => pen.is(word));
  const padding = pen.artwork.drawable.padding?.left ?? 0;
  pen.slab(
    Math.min(8, (0.8 * padding) / pen.artwork.density),
    isLight ? WHITE : 0xff202020,
    2,
    HAIRLINE,
  );
}

function actionBar(pen: Pen): void {
  if (pen.is('transparent')) pen.rule(2, HOLO_BLUE, 0);
  else if (!pen.is('shadow')) pen.slab(0, pen.is('light') ? 0xffe6e6e6 : 0xff222222);
}

/** The nine-patches: backgrounds that stretch to any size. */
export const FRAMES: readonly Sketch[] = [
  [/^btn_(?:default|group).*holo/, holoButton],
  [/^btn_toggle|^button_onoff/, toggleButton],
  [/^btn_dropdown|^spinner_(?:normal|press|select|dropdown)/, originalSpinner],
  [/^btn_(?:default|zoom|erase|keyboard_key(?!_material))/, originalButton],
  [/textfield_.*mtrl/, materialUnderline],
  [/^textfield_.*holo/, holoUnderline],
  [
    /^textfield_|^editbox_background/,
    (pen) => pen.slab(OLD_MARGINS, pen.dimmed(WHITE), 2, pen.dimmed(0xffb8b8b8)),
  ],
  [/^spinner_.*holo.*_am/, holoSpinner],
  [/^progress_.*holo|^scrubber_(?:primary|secondary|track)/, holoTrack],
  [/^progressbar_indeterminate_holo/, (pen) => pen.rule(3.5, HOLO_BLUE)],
  [/^progressbar_indeterminate/, (pen) => pen.slab(0, shaded(0xff9a9a9a, 0xff666666))],
  [
    /progress_indeterminate_horizontal/,
    (pen) =>
      pen.onGrid(10, 10, () => {
        pen.fill('M0 3h10v4H0z', 0x42757575);
        pen.fill('M2 3h3v4H2z', INK);
      }),
  ],
  [/^numberpicker_selection_divider/, (pen) => pen.slab(0, 0xcc33b5e5)],
  [/^list_section_divider/, (pen) => pen.rule(2, pen.is('holo') ? 0x66808080 : INK, 0)],
  [/divider.*mtrl/, (pen) => pen.slab(0, INK)],
  [/divider/, (pen) => pen.slab(0, HAIRLINE)],
  [/^(?:ab|cab)_(?!share)/, actionBar],
  [
    /^title_bar|^activity_title_bar|^bottom_bar/,
    (pen) => pen.slab(0, shaded(0xffb0b0b0, 0xff8c8c8c)),
  ],
  [/^light_header/, (pen) => pen.slab(0, 0xffcccccc)],
  [/^dark_header/, (pen) => pen.slab(0, 0xff1c1c1c)],
  [/^(?:popup|dialog|panel|menu|editbox_dropdown)_|^picture_frame/, panel],
  [/^gallery_|^frame_gallery/, (pen) => pen.slab(2, WHITE, 3, OLD_EDGE)],
  [/^tab_(?:selected|indicator)|_tab_indicator/, (pen) => pen.rule(2, HOLO_BLUE, 0)],
  // These show only while something is touched or scrolled.
  [/^quickcontact_badge|^scrollbar_|^fastscroll_|list_selector|_share_pack/, () => undefined],
];
