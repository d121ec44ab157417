import { drag, html } from '../dom.js';
import { toDp } from '../format.js';
import type { Model } from '../model.js';

const SMALLEST_DP = 80;
const LARGEST_DP = 2_400;
const KEY_STEP_DP = 8;
const KEY_DIRECTIONS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Gives the screen a custom size in dp. A side that is left out stays as it shows. */
export function resizeScreen(model: Model, size: { width?: number; height?: number }): void {
  const screen = model.shot?.result.screen;
  if (!screen) return;
  const toPixels = (dp: number | undefined, current: number): number =>
    dp === undefined
      ? current
      : Math.round(
          (Math.max(SMALLEST_DP, Math.min(LARGEST_DP, Math.round(dp))) * screen.dpi) / 160,
        );
  model.configure({
    width: toPixels(size.width, screen.width),
    height: toPixels(size.height, screen.height),
    dpi: screen.dpi,
    rotated: undefined,
  });
}

/** The corner of the screen. `holdZoom` stops the picture from refitting under the pointer, and returns the zoom. */
export function createResizeHandle(model: Model, holdZoom: (held: boolean) => number): HTMLElement {
  const handle = html('button', {
    type: 'button',
    class: 'resize',
    title: 'Drag to resize the screen',
    'aria-label': 'Resize the screen',
  });
  const resizer =
    (screen = model.shot?.result.screen) =>
    (x: number, y: number): void =>
      screen &&
      resizeScreen(model, {
        width: toDp(screen.width, screen) + x,
        height: toDp(screen.height, screen) + y,
      });
  handle.addEventListener('pointerdown', (event) => {
    event.stopPropagation();
    const zoom = holdZoom(true);
    const resize = resizer();
    drag(
      event,
      (x, y) => resize(x / zoom, y / zoom),
      () => holdZoom(false),
    );
  });
  handle.addEventListener('keydown', (event) => {
    const direction = KEY_DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    event.stopPropagation();
    resizer()(direction[0] * KEY_STEP_DP, direction[1] * KEY_STEP_DP);
  });
  return handle;
}
