import type {
  Edges,
  Inspection,
  OverlayMark,
  PreviewResult,
} from '../../../server/src/protocol.js';
import { svg } from '../dom.js';
import { badgesOf, toDp, viewLabel } from '../format.js';
import type { Model } from '../model.js';
import type { Frame, Projection } from './frame.js';

const ARROW_HEAD = 6;
const LABEL = { height: 15, characterWidth: 5.8, padding: 8 };
const MAX_BADGES = 100;

function ownBox([left, top, right, bottom]: Edges): Edges {
  return [0, 0, right - left, bottom - top];
}

function grow([left, top, right, bottom]: Edges, by: Edges, sign: 1 | -1): Edges {
  return [left - sign * by[0], top - sign * by[1], right + sign * by[2], bottom + sign * by[3]];
}

function outline(project: Projection, [left, top, right, bottom]: Edges): string {
  const corners = [
    project(left, top),
    project(right, top),
    project(right, bottom),
    project(left, bottom),
  ];
  return `M${corners.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
}

function path(className: string, data: string): SVGElement {
  return svg('path', { class: className, d: data });
}

function label(className: string, { x, y }: Pick<DOMPoint, 'x' | 'y'>, text: string): SVGElement {
  const width = text.length * LABEL.characterWidth + LABEL.padding;
  const plate = svg('rect', {
    x: x - width / 2,
    y: y - LABEL.height / 2,
    width,
    height: LABEL.height,
    rx: 3,
  });
  return svg('g', { class: `label ${className}` }, plate, svg('text', { x, y }, text));
}

function segment(from: DOMPoint, to: DOMPoint, hasHead: boolean): string {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number): string =>
    `${to.x - ARROW_HEAD * Math.cos(angle + turn)} ${to.y - ARROW_HEAD * Math.sin(angle + turn)}`;
  return `M${from.x} ${from.y}L${to.x} ${to.y}${hasHead ? `M${barb(0.5)}L${to.x} ${to.y}L${barb(-0.5)}` : ''}`;
}

function drawMark(project: Projection, mark: OverlayMark): SVGElement {
  if (mark.kind === 'label') return label('logic', project(...mark.at), mark.text);
  if (mark.kind === 'area')
    return path(mark.flexible ? 'logic-area flexible' : 'logic-area', outline(project, mark.box));
  return path(
    mark.dashed ? 'logic-line dashed' : 'logic-line',
    segment(project(...mark.from), project(...mark.to), mark.kind === 'arrow'),
  );
}

function drawLogic(frame: Frame, { overlays }: Inspection): SVGElement[] {
  return overlays.flatMap(({ view, marks }) => {
    const project = frame.projectionOf(view);
    const labelsLast = marks.toSorted(
      (a, b) => Number(a.kind === 'label') - Number(b.kind === 'label'),
    );
    return project ? labelsLast.map((mark) => drawMark(project, mark)) : [];
  });
}

function drawSelection(
  project: Projection,
  box: Edges,
  inspection: Inspection | undefined,
): SVGElement[] {
  const edge = outline(project, box);
  if (!inspection) return [path('selected', edge)];
  const { margins, padding, baseline } = inspection;
  return [
    path('margins', outline(project, grow(box, margins, 1)) + edge),
    path('padding', edge + outline(project, grow(box, padding, -1))),
    ...(baseline === undefined
      ? []
      : [path('baseline', segment(project(0, baseline), project(box[2], baseline), false))]),
    path('selected', edge),
  ];
}

/** The gap between two boxes on an axis; where they overlap, the distances between their like edges. */
function gapsBetween(a: Edges, b: Edges, axis: 0 | 1): [number, number][] {
  const [aStart, aEnd, bStart, bEnd] = [a[axis], a[axis + 2], b[axis], b[axis + 2]];
  if (aEnd <= bStart) return [[aEnd, bStart]];
  if (bEnd <= aStart) return [[aStart, bEnd]];
  return [
    [aStart, bStart],
    [aEnd, bEnd],
  ];
}

/** `project` is that of the selected view, whose box is `selected`. */
function drawDistances(
  project: Projection,
  selected: Edges,
  other: Edges,
  { screen }: PreviewResult,
): SVGElement[] {
  return ([0, 1] as const).flatMap((axis) => {
    const across = (selected[1 - axis] + selected[3 - axis]) / 2;
    const at = (along: number): DOMPoint =>
      axis === 0
        ? project(along - selected[0], across - selected[1])
        : project(across - selected[0], along - selected[1]);
    return gapsBetween(selected, other, axis).flatMap(([from, to]) =>
      from === to || !screen
        ? []
        : [
            path('distance', segment(at(from), at(to), false)),
            label('distance', at((from + to) / 2), `${toDp(Math.abs(to - from), screen)}dp`),
          ],
    );
  });
}

function drawBadges(frame: Frame, { problems, views }: PreviewResult): SVGElement[] {
  const { clientWidth, clientHeight } = frame.screen;
  return [...badgesOf(problems)].slice(0, MAX_BADGES).flatMap(([index, { severity }]) => {
    const [project, { box }] = [frame.projectionOf(index), views[index]];
    if (!project || !box) return [];
    const { x, y } = project(box[2] - box[0], 0);
    const place = {
      cx: Math.max(0, Math.min(clientWidth, x)),
      cy: Math.max(0, Math.min(clientHeight, y)),
    };
    return [
      path(`flagged ${severity}`, outline(project, ownBox(box))),
      svg('circle', { class: `badge ${severity}`, ...place, r: 4.5 }),
    ];
  });
}

/** Redraws all that the page puts over a picture. `isActive` is false for the other screens beside it. */
export function drawOverlay(frame: Frame, model: Model, isActive: boolean): void {
  const { result } = frame;
  if (!result) return;
  const locate = (
    index: number | undefined,
  ): { box: Edges; project: Projection; name: string } | undefined => {
    const [view, project] = [
      result.views[index ?? -1] as PreviewResult['views'][number] | undefined,
      frame.projectionOf(index),
    ];
    return view?.box && project ? { box: view.box, project, name: viewLabel(view) } : undefined;
  };
  const selected = locate(model.selected);
  const hovered = model.hovered === model.selected ? undefined : locate(model.hovered);
  const inspection = isActive ? model.inspection : undefined;
  const marks = [
    ...drawBadges(frame, result),
    ...(selected ? drawSelection(selected.project, ownBox(selected.box), inspection) : []),
    ...(inspection && model.state.showsLogic && !hovered ? drawLogic(frame, inspection) : []),
    ...(hovered ? [path('hovered', outline(hovered.project, ownBox(hovered.box)))] : []),
    ...(selected && hovered
      ? drawDistances(selected.project, selected.box, hovered.box, result)
      : []),
  ];
  frame.overlay.replaceChildren(...marks);
  frame.screen.title = hovered?.name ?? '';
}

/** Fills each view by how often it was measured: not at all for once, fully for eight times. */
export function drawHeat(frame: Frame, isOn: boolean): void {
  if (!isOn && !frame.element.classList.contains('heat')) return;
  frame.element.classList.toggle('heat', isOn);
  frame.result?.views.forEach(({ measures }, index) => {
    frame
      .boxElement(index)
      ?.style.setProperty(
        '--heat',
        isOn ? String(Math.min(1, Math.log2(Math.max(1, measures)) / 3)) : '',
      );
  });
}
