import type { Analysis } from '../../analysis/analysis.js';
import type { Problem } from '../../diagnostics/rule.js';
import { ViewGroup } from '../../engine/core/view-group.js';
import type { View } from '../../engine/core/view.js';
import { paintLayout, withImages } from '../../paint/picture.js';
import type { Edges, PreviewProblem, PreviewResult, PreviewView } from '../../protocol.js';
import { elementAt, type XmlElement } from '../../xml/document.js';
import { costOf, viewBoxOf, writtenParentOf } from '../view-boxes.js';
import { notesOn } from './notes.js';

/** Nobody reads past this many. */
const MAX_PROBLEMS = 500;

function scrollRange(view: View): Edges | undefined {
  if (!view.scrollAxis || !(view instanceof ViewGroup)) return undefined;
  const room = view.contentBounds;
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const { frame, params, isGone } of (view as ViewGroup).children) {
    if (isGone) continue;
    left = Math.min(left, frame.left - params.margins.left - room.left);
    top = Math.min(top, frame.top - params.margins.top - room.top);
    right = Math.max(right, frame.right + params.margins.right - room.right);
    bottom = Math.max(bottom, frame.bottom + params.margins.bottom - room.bottom);
  }
  return view.scrollAxis === 'vertical' ? [0, top, 0, bottom] : [left, 0, right, 0];
}

/** The element of the previewed file that stands for a view: its own, or the one that includes it. */
export function elementFor({ source }: View, { document }: Analysis): XmlElement | undefined {
  let outer = source;
  while (outer && outer.file.document !== document) outer = outer.includedBy;
  return outer?.element;
}

function describeViews(analysis: Analysis): PreviewView[] {
  const { layout, document } = analysis;
  const indexes = new Map<View | undefined, number>(
    layout.views.map((view, index) => [view, index]),
  );
  return layout.views.map((view) => {
    const element = elementFor(view, analysis);
    // Spreading into a literal is many times slower, and this runs for every view on every keystroke.
    return Object.assign(viewBoxOf(view, layout), {
      parent: indexes.get(writtenParentOf(view)),
      range: element && ([element.start, element.end] as const),
      included: view.source?.file.document !== document || undefined,
      measures: view.measureCalls,
      scroll: scrollRange(view),
    });
  });
}

function describeProblems(
  { document }: Analysis,
  problems: readonly Problem[],
  views: readonly PreviewView[],
): PreviewProblem[] {
  const firstViewAt = new Map(
    [...views.entries()].reverse().map(([index, { range }]) => [range?.[0], index]),
  );
  const ranked = [
    ...problems.filter(({ severity }) => severity !== 'info'),
    ...problems.filter(({ severity }) => severity === 'info'),
  ];
  return ranked.slice(0, MAX_PROBLEMS).map(({ rule, severity, message, range }) => {
    const element = elementAt(document, range.start);
    return {
      rule,
      severity,
      message,
      line: document.lines.lineAt(range.start) + 1,
      view: element && firstViewAt.get(element.start),
    };
  });
}

/** All that the page shows for one version of a layout. Throws `LimitExceeded`. */
export function buildPreview(
  analysis: Analysis,
  problems: readonly Problem[],
  heldImages?: readonly string[],
): Omit<PreviewResult, 'version'> {
  const picture = paintLayout(analysis);
  const views = describeViews(analysis);
  const { width, height, dpi, fontScale } = analysis.device;
  const { framework, name } = analysis.themeChoice.style;
  const newImages =
    heldImages && [...picture.images.values()].filter(({ id }) => !heldImages.includes(id));
  return {
    svg: heldImages ? picture.svg : withImages(picture),
    views,
    problems: describeProblems(analysis, problems, views),
    notes: notesOn(analysis),
    fonts: picture.fonts,
    images: newImages && Object.fromEntries(newImages.map(({ id, dataUri }) => [id, dataUri])),
    screen: { width, height, dpi, fontScale, theme: framework ? `android:${name}` : name },
    cost: costOf(analysis.layout.screen),
  };
}
