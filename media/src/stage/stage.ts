import { drag, html } from '../dom.js';
import { toDp } from '../format.js';
import type { Change, Model } from '../model.js';
import { navigateByKey } from '../navigation.js';
import { Frame } from './frame.js';
import { drawHeat, drawOverlay } from './overlay.js';
import { createResizeHandle } from './resize.js';

const ZOOM = { least: 0.1, greatest: 12, step: 1.25, greatestFit: 2 };
/** The room that the style sheet leaves around and between screens, in CSS pixels. */
const SPACING = { around: 16, between: 20, caption: 22 };
/** A press that moves less than this is a click, not a pan. */
const CLICK_SLOP = 4;

/** The screens, with zooming, panning and pointing. */
export class Stage {
  private readonly row = html('div', { class: 'frames' });
  readonly element = html(
    'div',
    {
      class: 'stage',
      tabindex: 0,
      role: 'group',
      'aria-label': 'Preview. Arrow keys select views.',
    },
    this.row,
  );
  private frames: { frame: Frame; shot: number }[] = [];
  private readonly handle: HTMLElement;
  private heldZoom?: number;
  private revealed?: number;
  private shownUri?: string;

  constructor(private readonly model: Model) {
    this.handle = createResizeHandle(model, (held) => this.holdZoom(held));
    model.subscribe((change) => this.refresh(change));
    new ResizeObserver(() => this.refresh('state')).observe(this.element);
    this.element.addEventListener('pointerdown', (event) => this.press(event));
    this.element.addEventListener('pointermove', (event) =>
      model.hover(this.frameUnder(event)?.frame.viewAt(event)),
    );
    this.element.addEventListener('pointerleave', () => model.hover(undefined));
    this.element.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    this.element.addEventListener('keydown', (event) => this.key(event));
  }

  /** CSS pixels for one dp. */
  private get zoom(): number {
    return this.heldZoom ?? this.model.state.zoom ?? this.fittingZoom();
  }

  /** Zooms by a number of steps, keeping the point under the pointer, or else the middle, in place. */
  zoomBy(steps: number, pointer?: MouseEvent): void {
    const view = this.element.getBoundingClientRect();
    const [x, y] = pointer
      ? [pointer.clientX, pointer.clientY]
      : [view.left + view.width / 2, view.top + view.height / 2];
    const before = this.row.getBoundingClientRect();
    this.model.update({
      zoom: Math.max(ZOOM.least, Math.min(ZOOM.greatest, this.zoom * ZOOM.step ** steps)),
    });
    const after = this.row.getBoundingClientRect();
    this.element.scrollBy(
      after.left + ((x - before.left) * after.width) / before.width - x,
      after.top + ((y - before.top) * after.height) / before.height - y,
    );
  }

  private fittingZoom(): number {
    const sizes = this.frames.flatMap(({ frame: { result } }) =>
      result?.screen
        ? [[toDp(result.screen.width, result.screen), toDp(result.screen.height, result.screen)]]
        : [],
    );
    const width =
      this.element.offsetWidth - 2 * SPACING.around - (sizes.length - 1) * SPACING.between - 1;
    const height = this.element.offsetHeight - 2 * SPACING.around - SPACING.caption - 1;
    const fit = Math.min(
      width / sizes.reduce((sum, [across]) => sum + across, 0),
      height / Math.max(...sizes.map(([, down]) => down)),
    );
    return Math.max(ZOOM.least, Math.min(ZOOM.greatestFit, fit));
  }

  /** While the corner is dragged, the screen keeps its scale and its top left. */
  private holdZoom(held: boolean): number {
    const { zoom, row } = this;
    row.style.margin = held ? `${row.offsetTop}px 0 0 ${row.offsetLeft}px` : '';
    this.heldZoom = held ? zoom : undefined;
    this.refresh('state');
    return zoom;
  }

  private refresh(change: Change): void {
    const { model } = this;
    if (change === 'state' || change === 'shots') this.arrangeFrames();
    const isNewSelection = model.selected !== this.revealed;
    this.revealed = model.selected;
    for (const { frame, shot } of this.frames) {
      if (change !== 'hover')
        frame.markSelected(shot === model.activeShot ? model.selected : undefined);
      if (isNewSelection && model.selected !== undefined) frame.scrollIntoView(model.selected);
      drawOverlay(frame, model, shot === model.activeShot);
    }
  }

  private arrangeFrames(): void {
    const { shots, state, assets, trouble, activeShot } = this.model;
    const looks = state.mode === 'both' ? ['design', 'blueprint'] : [state.mode];
    const reusable = state.uri === this.shownUri ? this.frames : [];
    this.shownUri = state.uri;
    this.frames = shots.flatMap(({ result }, shot) =>
      looks.map((look, index) => {
        const frame = reusable.at(shot * looks.length + index)?.frame ?? new Frame();
        frame.show(result, assets);
        frame.element.classList.toggle('blueprint', look === 'blueprint');
        frame.element.classList.toggle('active', shots.length > 1 && shot === activeShot);
        drawHeat(frame, state.showsHeat);
        return { frame, shot };
      }),
    );
    const elements = this.frames.map(({ frame }) => frame.element);
    if (
      elements.length !== this.row.children.length ||
      elements.some((element, index) => element !== this.row.children[index])
    )
      this.row.replaceChildren(...elements);
    const first = state.compare === 'devices' ? undefined : this.frames.at(0)?.frame.screen;
    if (!first) this.handle.remove();
    else if (this.handle.parentElement !== first) first.append(this.handle);
    this.row.classList.toggle('stale', trouble !== undefined);
    const { zoom } = this;
    for (const { frame } of this.frames) frame.resize(zoom);
  }

  private frameUnder({ target }: Event): Stage['frames'][number] | undefined {
    return this.frames.find(({ frame }) => frame.screen.contains(target as Node));
  }

  private press(event: PointerEvent): void {
    const { element } = this;
    const isOnScrollbar =
      event.target === element &&
      (event.offsetX >= element.clientWidth || event.offsetY >= element.clientHeight);
    if (event.button > 1 || isOnScrollbar) return;
    const under = this.frameUnder(event);
    const view = under?.frame.viewAt(event);
    const { scrollLeft, scrollTop } = element;
    let pans = event.button === 1;
    const pan = (x: number, y: number): void => {
      pans ||= Math.hypot(x, y) > CLICK_SLOP;
      if (pans) element.scrollTo(scrollLeft - x, scrollTop - y);
    };
    drag(event, pan, () => void (pans || this.model.pick(view, under?.shot)));
  }

  private wheel(event: WheelEvent): void {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.zoomBy(Math.max(-1, Math.min(1, -event.deltaY / 50)), event);
      return;
    }
    const frame = this.frameUnder(event)?.frame;
    const scale = (frame?.result?.screen?.dpi ?? 160) / 160 / this.zoom;
    const [x, y] = event.shiftKey
      ? [event.deltaX || event.deltaY, 0]
      : [event.deltaX, event.deltaY];
    if (!frame?.scrollAround(frame.viewAt(event), x * scale, y * scale)) return;
    event.preventDefault();
    this.refresh('hover');
  }

  private key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === '+' || event.key === '=') this.zoomBy(1);
    else if (event.key === '-') this.zoomBy(-1);
    else if (event.key === '0') this.model.update({ zoom: undefined });
    else navigateByKey(this.model, event);
  }
}
