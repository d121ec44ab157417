import { ring } from './pen.js';

/** An icon on a grid of 24 units: lines two units wide, and solid shapes. */
export interface Glyph {
  readonly lines?: string;
  readonly solid?: string;
}

const CIRCLE = ring(12, 12, 9);
const CROSS = 'M8.5 8.5l7 7M15.5 8.5l-7 7';
const LENS = `${ring(10, 10, 5.5)}M14 14l6 6`;
const EYE = 'M2.5 12Q12 0 21.5 12Q12 24 2.5 12z';
const CALENDAR = 'M4 6h16v14H4zM4 10h16M8 3v4M16 3v4';
const HANDSET = 'M4 4h4l1.5 5L7.5 11q2 3.5 5.5 5.5l2-2l5 1.5v4Q5 20 4 4z';

function dots(...centers: readonly (readonly [number, number])[]): string {
  return centers.map(([x, y]) => ring(x, y, 2)).join('');
}

/** The first pattern that a name matches gives its icon. */
export const GLYPHS: readonly (readonly [RegExp, Glyph])[] = [
  [/back(?!ground)|revert|undo/, { lines: 'M20 12H5.5M12.5 4.8L5.3 12l7.2 7.2' }],
  [/overflow/, { solid: dots([12, 6], [12, 12], [12, 18]) }],
  [/caret|drop_down|arrow_down|menu_more/, { solid: 'M7 10h10l-5 5z' }],
  [/drop_up|arrow_up/, { solid: 'M7 14h10l-5-5z' }],
  [/drop_right/, { solid: 'M10 7v10l5-5z' }],
  [/expander.*(?:open|minimized)|find_next/, { lines: 'M6 9l6 6l6-6' }],
  [/expander|find_previous/, { lines: 'M6 15l6-6l6 6' }],
  [
    /voice_search|speak|audio/,
    { lines: 'M6 11a6 6 0 0 0 12 0M12 17v4', solid: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0z' },
  ],
  [/go_search|commit|redo|forward/, { lines: 'M4 12h14.5M11.5 4.8l7.2 7.2l-7.2 7.2' }],
  [/close_circle|ic_cancel|clear_all|offline/, { lines: CIRCLE + CROSS }],
  [
    /clear|close|^ic_delete|input_delete|btn_dialog/,
    { lines: 'M5.7 5.7l12.6 12.6M18.3 5.7L5.7 18.3' },
  ],
  [/zoom|btn_plus/, { lines: `${LENS}M7.5 10h5M10 7.5v5` }],
  [/search|find|btn_minus/, { lines: LENS }],
  [/checked_circle/, { lines: `${CIRCLE}M7.5 12l3 3l6-6` }],
  [/check|done/, { lines: 'M4 12.5l5 5L20 6.5' }],
  [/visibility_off/, { lines: `${EYE}M4 3l17 17`, solid: ring(12, 12, 3) }],
  [/visibility|menu_view/, { lines: EYE, solid: ring(12, 12, 3) }],
  [/mtrl_ic_error/, { solid: `${ring(12, 12, 10)}M11 7v6h2V7zM11 15v2h2v-2z` }],
  [
    /alert|warning|error|disk_full|low_battery/,
    { solid: 'M12 2l11 19H1zM11 9v6h2V9zM11 17v2h2v-2z' },
  ],
  [/dialog_info|^ic_info/, { solid: `${ring(12, 12, 11)}M10.5 10v8h3v-8zM10.5 5.5v3h3v-3z` }],
  [/info/, { lines: `${CIRCLE}M12 11v6M12 7v2` }],
  [/help/, { lines: 'M8 8a4 4 0 1 1 6 3.5q-2 1-2 3.5M12 18v2.5' }],
  [/menu_add/, { lines: `${CIRCLE}M7 12h10M12 7v10` }],
  [/add/, { solid: 'M10 4h4v6h6v4h-6v6h-4v-6H4v-4h6z' }],
  [/delete/, { lines: 'M4 6h16M9 6V4h6v2M6.5 6l1 14h9l1-14' }],
  [/edit/, { lines: 'M4 20l1-4.5L16.5 4L20 7.5L8.5 19z' }],
  [/share/, { lines: 'M18 5L6 12l12 7', solid: ring(18, 5, 3) + ring(6, 12, 3) + ring(18, 19, 3) }],
  [/send/, { solid: 'M3 4l19 8l-19 8l3-8z' }],
  [/save|sdcard/, { lines: 'M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6' }],
  [/copy/, { lines: 'M9 8h11v13H9zM5 17V4h11' }],
  [/paste|input_get/, { lines: 'M5 5h14v16H5zM9 3v5h6V3z' }],
  [/cut/, { lines: `${ring(6, 6, 2.5)}${ring(6, 18, 2.5)}M8 8l13 12M8 16L21 4` }],
  [/email/, { solid: 'M1 4h22L12 13zM1 6.5l11 9l11-9V20H1z' }],
  [/chat/, { solid: 'M3 4h18v13H8l-5 4z' }],
  [/call|phone|headset/, { solid: HANDSET }],
  [
    /dialer|keyboard/,
    {
      solid: [6, 11, 16].map((y) => [3, 10, 17].map((x) => `M${x} ${y}h4v3h-4z`).join('')).join(''),
    },
  ],
  [/camera|video/, { lines: `M3 7h4l2-2.5h6L17 7h4v12H3z${ring(12, 12.5, 3.5)}` }],
  [/gallery|image|crop|slideshow/, { lines: 'M4 4h16v16H4z', solid: 'M6 18l4-6l3 4l2-2l3 4z' }],
  [/agenda|calendar|today|_day|_week|_month/, { lines: CALENDAR }],
  [/history|alarm|away/, { lines: `${CIRCLE}M12 7v5.5l4 2` }],
  [
    /location|compass/,
    { lines: `${ring(12, 12, 7)}M12 2v3M12 19v3M2 12h3M19 12h3`, solid: ring(12, 12, 3) },
  ],
  [/map|directions|places/, { lines: 'M3 6l6-2l6 2l6-2v14l-6 2l-6-2l-6 2zM9 4v14M15 6v14' }],
  [/manage|preferences/, { lines: 'M3 7h18M3 17h18', solid: ring(9, 7, 3) + ring(15, 17, 3) }],
  [/sort/, { lines: 'M3 7h18M3 12h12M3 17h6' }],
  [/sync|rotate/, { lines: 'M19 12a7 7 0 1 1-2.5-5.4', solid: 'M20 3v7h-7z' }],
  [/upload/, { lines: 'M5 20h14', solid: 'M12 3l6 7h-4v7h-4v-7H6z' }],
  [/download/, { lines: 'M5 20h14', solid: 'M12 17l6-7h-4V3h-4v7H6z' }],
  [/media_play/, { solid: 'M6 5l13 7l-13 7z' }],
  [/media_pause/, { solid: 'M6 5h4v14H6zM14 5h4v14h-4z' }],
  [/media_ff/, { solid: 'M4 7l8 5l-8 5zM12 7l8 5l-8 5z' }],
  [/media_rew/, { solid: 'M20 7l-8 5l8 5zM12 7l-8 5l8 5z' }],
  [/media_next/, { solid: 'M7 7l8 5l-8 5zM15 7h2.5v10H15z' }],
  [/media_previous/, { solid: 'M17 7l-8 5l8 5zM6.5 7H9v10H6.5z' }],
  [/power/, { lines: 'M7 6a8 8 0 1 0 10 0M12 2v10' }],
  [/silent|reminder/, { solid: 'M12 3q6 1 6 9l2 6H4l2-6q0-8 6-9zM10 19h4l-2 3z' }],
  [/lock|secure/, { lines: 'M8.5 10V7.5a3.5 3.5 0 0 1 7 0V10', solid: 'M5 10h14v11H5z' }],
  [/contact/, { solid: `${ring(12, 8, 4)}M4 20q1-6 8-6t8 6z` }],
  [/presence|overlay/, { solid: ring(12, 12, 10) }],
];

/** For every icon that has no likeness of its own. */
export const GENERIC_GLYPH: Glyph = {
  lines: 'M7 4h10q3 0 3 3v10q0 3-3 3H7q-3 0-3-3V7q0-3 3-3z',
  solid: ring(12, 12, 3),
};
