import type {
  Edges,
  HierarchyCost,
  Inspection,
  PreviewProblem,
  PreviewView,
  Screen,
} from '../../../server/src/protocol.js';
import { html, icon } from '../dom.js';
import { plural, toDp, viewLabel } from '../format.js';
import type { Model } from '../model.js';

const MAX_LISTED_PROBLEMS = 50;

function section(title: string, ...content: (HTMLElement | undefined)[]): HTMLElement {
  return html('section', {}, html('h3', {}, title), ...content);
}

/** Each row is a name, a value, and a quieter second line. */
function facts(rows: readonly (readonly [string, string, string?])[]): HTMLElement {
  return html(
    'dl',
    {},
    ...rows.flatMap(([name, value, aside]) => [
      html('dt', { title: name }, name),
      html('dd', {}, value, aside ? html('small', {}, aside) : undefined),
    ]),
  );
}

function describeCost({ views, depth, measures }: HierarchyCost): string {
  return `${plural(views, 'view')}, depth ${depth}, ${plural(measures, 'measure call')}`;
}

function problemList(model: Model, problems: readonly PreviewProblem[]): HTMLElement {
  const items = problems
    .slice(0, MAX_LISTED_PROBLEMS)
    .map(({ severity, message, rule, line, view }) => {
      const text = html('span', {}, message, html('small', {}, `${rule}, line ${line}`));
      const item = html(
        'button',
        { type: 'button', class: 'problem' },
        icon(severity, severity),
        text,
      );
      item.addEventListener('click', () => void model.pick(view));
      return item;
    });
  return html('div', {}, ...items);
}

function describeView(view: PreviewView, inspection: Inspection, screen: Screen): HTMLElement[] {
  const both = (pixels: readonly number[], separator: string): [string, string] => [
    `${pixels.map((length) => toDp(length, screen)).join(separator)} dp`,
    `${pixels.join(separator)} px`,
  ];
  const edges = (name: string, sides: Edges): [string, string, string][] =>
    sides.some(Boolean) ? [[name, ...both(sides, ', ')]] : [];
  const { box } = view;
  const { why, specs, attributes, cost } = inspection;
  const geometry = box && [
    section(
      'Box',
      facts([
        ['size', ...both([box[2] - box[0], box[3] - box[1]], ' × ')],
        ['at', ...both([box[0], box[1]], ', ')],
        ...edges('margins', inspection.margins),
        ...edges('padding', inspection.padding),
      ]),
    ),
    section(
      'Why',
      facts([
        ['width', why.width, `offered: ${specs.width}`],
        ['height', why.height, `offered: ${specs.height}`],
        ['place', why.place],
      ]),
    ),
  ];
  return [
    ...(geometry ?? [
      html('p', { class: 'hint' }, 'This view, or one around it, is gone: it takes no room.'),
    ]),
    section(
      'Attributes',
      facts(
        attributes.map(({ name, value, source }) => [name.replace(/^android:/, ''), value, source]),
      ),
    ),
    section(
      'Cost',
      facts([
        ['itself', plural(view.measures, 'measure call')],
        ['with contents', describeCost(cost)],
      ]),
    ),
  ];
}

function content(model: Model): HTMLElement[] {
  const { shot, selected, inspection } = model;
  if (!shot?.result.screen) return [];
  const { screen, cost, problems, notes, views } = shot.result;
  const view = views[selected ?? -1] as PreviewView | undefined;
  if (!view) {
    const serious = problems.filter(({ severity }) => severity !== 'info');
    return [
      html('p', { class: 'hint' }, 'Select a view to see why it has its size and place.'),
      ...(serious.length > 0 ? [section('Problems', problemList(model, serious))] : []),
      ...(notes.length > 0
        ? [section('Fallbacks', ...notes.map((note) => html('p', {}, note)))]
        : []),
      section(
        'Layout',
        facts([
          ['screen', `${screen.width} × ${screen.height} px, ${screen.dpi} dpi`],
          ['theme', screen.theme],
          ['cost', cost ? describeCost(cost) : ''],
        ]),
      ),
    ];
  }
  return [
    html(
      'h2',
      { title: inspection?.className },
      viewLabel(view),
      html('small', {}, `${view.layout}, line ${view.line}`),
    ),
    ...(view.approximate ? [html('p', { class: 'hint' }, `Approximate: ${view.approximate}`)] : []),
    problemList(
      model,
      problems.filter((problem) => problem.view === selected),
    ),
    ...(inspection ? describeView(view, inspection, screen) : []),
  ];
}

/** The selected view's box, reasons, attributes and cost; with no selection, the whole layout's. */
export function createInspector(model: Model): HTMLElement {
  const inspector = html('div', {
    class: 'inspector',
    role: 'region',
    tabindex: 0,
    'aria-label': 'Inspector',
  });
  model.subscribe((change) => {
    if (change !== 'hover' && model.state.showsPanel) inspector.replaceChildren(...content(model));
  });
  return inspector;
}
