import { HOLO_BLUE, INK, type Pen, ring, shaded, type Sketch, WHITE } from './pen.js';

const GREEN = 0xff7fcc14;
const GOLD = 0xffffb016;
const GREY = 0xffb4b4b4;
const EDGE = 0xff7a7a7a;

/** A five-pointed star around the middle of a 24-unit grid. */
function starPath(radius: number): string {
  const points = Array.from({ length: 10 }, (_, index) => {
    const reach = index % 2 === 0 ? radius : 0.44 * radius;
    const angle = (index * Math.PI) / 5;
    const [x, y] = [12 + reach * Math.sin(angle), 12.4 - reach * Math.cos(angle)];
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  });
  return `M${points.join('L')}z`;
}

function materialCheckBox(pen: Pen): void {
  pen.onGrid(32, 32, () => {
    if (pen.is('unchecked')) pen.line('M9 8h14q1 0 1 1v14q0 1-1 1H9q-1 0-1-1V9q0-1 1-1z', INK);
    else {
      // The tick runs the other way round, and so cuts a hole.
      const tick = 'M9.2 16.2l4.8 4.8l8.8-8.8l-1.4-1.4l-7.4 7.4l-3.4-3.4z';
      pen.fill(`M9 7h14q2 0 2 2v14q0 2-2 2H9q-2 0-2-2V9q0-2 2-2z${tick}`, INK);
    }
  });
}

function materialRadioButton(pen: Pen): void {
  pen.onGrid(32, 32, () => {
    pen.line(ring(16, 16, 9), INK);
    if (pen.is('on')) pen.fill(ring(16, 16, 5), INK);
  });
}

/** Holo's controls are thin outlines; the original theme's are larger and filled. */
function olderToggle(
  pen: Pen,
  outline: (size: number) => string,
  drawMark: (color: number) => void,
): void {
  const isHolo = pen.is('holo');
  const box = isHolo || pen.is('background') ? pen.artwork.bounds : pen.spot(36, 0.5, 0.5);
  const draw = (): void => {
    const shape = outline(isHolo ? 8 : 12);
    if (!pen.is('buttonless')) {
      if (!isHolo) pen.fill(shape, pen.dimmed(0xfffafafa));
      pen.line(shape, pen.dimmed(isHolo ? 0xff8c8c8c : EDGE), 1);
    }
    if (pen.is('on')) drawMark(pen.dimmed(isHolo ? HOLO_BLUE : GREEN));
  };
  pen.onGrid(32, 32, draw, box);
}

function star(pen: Pen): void {
  const isMask = pen.is('black') || pen.is('mtrl');
  const lit = pen.is('holo') ? HOLO_BLUE : /rat(?:e|ing)/.test(pen.artwork.name) ? GREEN : GOLD;
  pen.onGrid(24, 24, () => {
    // The half star lies between the empty and the full one, and only marks the star in use.
    if (pen.is('half')) return;
    const path = starPath(pen.is('btn') && pen.is('holo') && !pen.is('rating') ? 9.5 : 10.5);
    pen.fill(path, isMask ? INK : pen.dimmed(pen.is('on') ? lit : GREY));
    if (!isMask) pen.line(path, pen.dimmed(EDGE), 0.4);
  });
}

function switchThumb(pen: Pen): void {
  const draw = (): void => {
    pen.fill(ring(13.5, 14.2, 10.6), 0x30000000);
    pen.fill(ring(13.5, 13.5, 10), WHITE);
  };
  pen.onGrid(27, 27, draw, pen.spot(27, 0.5, 0.5));
}

/** A Material spinner, stopped three quarters of the way round. */
function progressArc(pen: Pen): void {
  pen.onGrid(48, 48, () => pen.line('M24 5a19 19 0 1 1-19 19', INK, 4));
}

function olderSpinner(pen: Pen): void {
  const [radius, width] = pen.is('holo') ? [18, 3.5] : [20, 7];
  const color = pen.is('white') ? 0x70ffffff : 0x48808080;
  pen.onGrid(48, 48, () => {
    if (!pen.is('outer')) pen.line(ring(24, 24, radius), color, width);
    if (!pen.is('inner')) pen.line(`M24 ${24 - radius}a1 1 0 0 1 0 ${2 * radius}`, color, width);
  });
}

function holoSeekThumb(pen: Pen): void {
  pen.onGrid(32, 32, () => {
    pen.fill(ring(16, 16, 14), pen.is('disabled') ? 0x4d888888 : 0x9933b5e5);
    pen.fill(ring(16, 16, 4.5), HOLO_BLUE);
  });
}

function clockDial(pen: Pen): void {
  pen.onGrid(24, 24, () => {
    pen.line(ring(12, 12, 11), INK, 0.6);
    pen.line('M12 2v1.5M22 12h-1.5M12 22v-1.5M2 12h1.5', INK, 0.5);
    pen.line('M7.6 9L12 12l7-4', INK, 0.8);
  });
}

/** The parts of check boxes, switches, sliders and progress bars that keep their shape. */
export const CONTROLS: readonly Sketch[] = [
  [/btn_checkbox_|btn_check_to_on/, materialCheckBox],
  [/btn_radio_.*mtrl/, materialRadioButton],
  [
    /^btn_check_|^checkbox_o/,
    (pen) =>
      olderToggle(
        pen,
        (half) => `M${16 - half} ${16 - half}h${2 * half}v${2 * half}h${-2 * half}z`,
        (color) => pen.line('M10 15l5 5L25 9', color, 3.5),
      ),
  ],
  [
    /^btn_radio_|^radiobutton_/,
    (pen) =>
      olderToggle(
        pen,
        (half) => ring(16, 16, half),
        (color) => pen.fill(ring(16, 16, 4.8), color),
      ),
  ],
  [/(?:^|_)star_/, star],
  [/btn_switch_to_on/, switchThumb],
  [
    /^mtrl_switch_thumb/,
    (pen) => pen.onGrid(32, 32, () => pen.fill(ring(16, 16, pen.is('unchecked') ? 8 : 12), WHITE)),
  ],
  [/^mtrl_switch_track_decoration/, (pen) => pen.slab(1, undefined, 15, INK, 2)],
  [/^mtrl_switch_track/, (pen) => pen.slab(0, INK, 16)],
  [/switch_track_mtrl/, (pen) => pen.slab([3, 1, 3, 1], WHITE, 7)],
  [/^switch_bg_/, (pen) => pen.slab(2, pen.dimmed(0x40808080))],
  [
    /^switch_thumb_/,
    (pen) => pen.slab([12, 2, 12, 2], pen.dimmed(pen.is('activated') ? 0xff2aa3d0 : 0xff9c9c9c), 1),
  ],
  [/^seekbar_thumb_/, (pen) => pen.onGrid(18, 18, () => pen.fill(ring(9, 9, 6), INK))],
  [/scrubber_control/, holoSeekThumb],
  [/^seek_thumb/, (pen) => pen.slab([9, 1, 9, 1], shaded(0xffe4e4e4, 0xff9a9a9a), 3, EDGE)],
  [/progress_bar_(?:small|medium|large)/, progressArc],
  [/^spinner_(?:\d+|black|white)/, olderSpinner],
  [/^clock_dial/, clockDial],
];
