import type { Edges, PreviewResult } from '../../../server/src/protocol.js';
import type { Assets } from '../assets.js';
import { html, icon, svg } from '../dom.js';
import { plural, toDp, viewLabel } from '../format.js';

/** Takes a point of a view, in device pixels, to the overlay, in CSS pixels. */
export type Projection = (x: number, y: number) => DOMPoint;

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** One screen on the stage: the server's picture, with an overlay on it. */
export class Frame {
  readonly overlay = svg('svg', { class: 'overlay', 'aria-hidden': true });
  private readonly picture = html('div', {
    class: 'picture',
    role: 'listbox',
    'aria-label': 'Views',
  });
  readonly screen = html('div', { class: 'screen' }, this.picture, this.overlay);
  private readonly caption = html('figcaption');
  readonly element = html('figure', {}, this.caption, this.screen);
  result?: PreviewResult;
  private groups = new Map<number, SVGGElement>();
  /** By the scroll view's place among the scroll views, which outlasts most edits. */
  private readonly offsets = new Map<number, readonly [number, number]>();

  show(result: PreviewResult, assets: Assets): void {
    if (result === this.result) return;
    if (result.svg !== this.result?.svg) {
      // The painter escapes all that comes from the user's files, and the CSP runs no script in it.
      this.picture.innerHTML = result.svg;
      assets.attachImages(this.picture);
      this.groups = new Map(
        [...this.picture.querySelectorAll<SVGGElement>('[data-view]')].map((group) => [
          Number(group.dataset.view),
          group,
        ]),
      );
    }
    this.result = result;
    this.scrollViews().forEach((index) => this.scrollBy(index, 0, 0));
    this.showCaption(result);
  }

  /** `zoom` is CSS pixels for one dp. */
  resize(zoom: number): void {
    const screen = this.result?.screen;
    if (!screen) return;
    this.screen.style.width = `${toDp(screen.width, screen) * zoom}px`;
    this.screen.style.height = `${toDp(screen.height, screen) * zoom}px`;
  }

  markSelected(index: number | undefined): void {
    this.picture.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    const group = this.groups.get(index ?? -1);
    const view = this.result?.views[index ?? -1];
    if (!group || !view) return;
    for (const [name, value] of Object.entries({
      role: 'option',
      'aria-selected': 'true',
      'aria-label': viewLabel(view),
    }))
      group.setAttribute(name, value);
  }

  boxElement(index: number): SVGRectElement | undefined {
    return (this.groups.get(index)?.firstElementChild as SVGRectElement | null) ?? undefined;
  }

  /** Follows the view through scrolling and transforms. Nothing for a view that is not drawn. */
  projectionOf(index: number | undefined): Projection | undefined {
    const matrix = this.boxElement(index ?? -1)?.getScreenCTM();
    if (!matrix) return undefined;
    const { left, top } = this.screen.getBoundingClientRect();
    return (x, y) =>
      new DOMPoint(
        matrix.a * x + matrix.c * y + matrix.e - left,
        matrix.b * x + matrix.d * y + matrix.f - top,
      );
  }

  /** The smallest view under a point, so that a clear container on top does not hide what is below it. */
  viewAt({ clientX, clientY }: MouseEvent): number | undefined {
    const boxes = document
      .elementsFromPoint(clientX, clientY)
      .filter((element) => element.matches('.box') && this.picture.contains(element));
    const area = (box: Element): number =>
      Number(box.getAttribute('width')) * Number(box.getAttribute('height'));
    const index = boxes.sort((a, b) => area(a) - area(b)).at(0)?.parentElement?.dataset.view;
    return index === undefined ? undefined : Number(index);
  }

  /** Scrolls the nearest scroll view around a view that can still move that way. Returns whether one did. */
  scrollAround(index: number | undefined, x: number, y: number): boolean {
    return this.ancestorsFrom(index).some((ancestor) => this.scrollBy(ancestor, x, y));
  }

  scrollIntoView(index: number): void {
    const views = this.result?.views ?? [];
    const inner = views.at(index)?.box;
    for (const ancestor of this.ancestorsFrom(views.at(index)?.parent)) {
      const outer = views[ancestor].box;
      if (!inner || !outer || !views[ancestor].scroll) continue;
      const offset = this.offsetOf(ancestor);
      const needed = (axis: 0 | 1): number => {
        const [before, after] = [
          inner[axis] - offset[axis] - outer[axis],
          inner[axis + 2] - offset[axis] - outer[axis + 2],
        ];
        return before < 0 && after < 0
          ? Math.max(before, after)
          : before > 0 && after > 0
            ? Math.min(before, after)
            : 0;
      };
      this.scrollBy(ancestor, needed(0), needed(1));
    }
  }

  private ancestorsFrom(index: number | undefined): number[] {
    const view = this.result?.views[index ?? -1];
    return view && index !== undefined ? [index, ...this.ancestorsFrom(view.parent)] : [];
  }

  private scrollViews(): number[] {
    return (this.result?.views ?? []).flatMap(({ scroll }, index) => (scroll ? [index] : []));
  }

  private offsetOf(index: number): readonly [number, number] {
    return this.offsets.get(this.scrollViews().indexOf(index)) ?? [0, 0];
  }

  private scrollBy(index: number, x: number, y: number): boolean {
    const range: Edges | undefined = this.result?.views[index].scroll;
    if (!range) return false;
    const before = this.offsetOf(index);
    const after = [
      clamp(before[0] + x, range[0], range[2]),
      clamp(before[1] + y, range[1], range[3]),
    ] as const;
    this.offsets.set(this.scrollViews().indexOf(index), after);
    this.groups
      .get(index)
      ?.querySelector('.scroll')
      ?.setAttribute('transform', `translate(${-after[0]} ${-after[1]})`);
    return after[0] !== before[0] || after[1] !== before[1];
  }

  private showCaption({ screen, problems }: PreviewResult): void {
    if (!screen) return;
    const size = `${Math.round(toDp(screen.width, screen))} × ${Math.round(toDp(screen.height, screen))} dp`;
    const text =
      screen.fontScale === 1 ? size : `${size}, font ${Math.round(screen.fontScale * 100)}%`;
    const counts = (['error', 'warning'] as const).flatMap((severity) => {
      const count = problems.filter((problem) => problem.severity === severity).length;
      return count === 0
        ? []
        : [
            html(
              'span',
              { class: 'count', title: plural(count, severity) },
              icon(severity, severity),
              String(count),
            ),
          ];
    });
    this.caption.replaceChildren(html('span', { title: text }, text), ...counts);
  }
}
