import type { PreviewProblem, PreviewView } from '../../../server/src/protocol.js';
import { html, icon } from '../dom.js';
import { badgesOf, plural, simpleTag } from '../format.js';
import type { Model } from '../model.js';
import { navigateByKey } from '../navigation.js';

const MAX_ROWS = 2_000;
const INDENT = 12;
const ICONS: readonly (readonly [RegExp, string])[] = [
  [/Button|Chip$|Switch$|CheckBox/, 'inspect'],
  [/Text(?:View)?$/, 'symbol-key'],
  [/Image/, 'file-media'],
  [/List|Recycler|Scroll|Pager/, 'list-flat'],
  [/Grid|Table/, 'table'],
  [/Layout|Group|Card/, 'layout'],
];

interface Row {
  readonly tag: string;
  readonly id?: string;
  readonly depth: number;
  readonly isGone: boolean;
  readonly from?: string;
  readonly approximate?: string;
  readonly measures?: number;
  readonly problem?: Pick<PreviewProblem, 'severity' | 'message'>;
}

function rowsOf({ views, shot, state }: Model): Row[] {
  const badges = badgesOf(shot?.result.problems ?? []);
  const depths: number[] = [];
  return views.slice(0, MAX_ROWS).map((view: PreviewView, index) => {
    const parent = view.parent === undefined ? undefined : views[view.parent];
    const problem = badges.get(index);
    depths[index] = view.parent === undefined ? 0 : (depths[view.parent] ?? 0) + 1;
    return {
      tag: simpleTag(view),
      id: view.id,
      depth: depths[index],
      isGone: view.box === null,
      from: view.included && parent?.layout !== view.layout ? view.layout : undefined,
      approximate: view.approximate,
      measures: state.showsHeat ? view.measures : undefined,
      problem: problem && { severity: problem.severity, message: problem.message },
    };
  });
}

function rowElement(
  { tag, id, depth, isGone, from, approximate, measures, problem }: Row,
  index: number,
): HTMLElement {
  const element = html(
    'div',
    {
      role: 'treeitem',
      id: `view-${index}`,
      'data-index': index,
      'aria-level': depth + 1,
      class: isGone ? 'row gone' : 'row',
    },
    icon(ICONS.find(([pattern]) => pattern.test(tag))?.[1] ?? 'primitive-square'),
    html('span', { class: 'name' }, tag),
    html(
      'span',
      { class: 'detail' },
      [id && `#${id}`, from && `from ${from}`, isGone && 'gone'].filter(Boolean).join(' '),
    ),
    approximate !== undefined &&
      html('span', { class: 'mark', title: `Approximate: ${approximate}` }, '≈'),
    measures !== undefined &&
      html('span', { class: 'mark', title: plural(measures, 'measure call') }, `${measures}×`),
    problem &&
      html(
        'span',
        { class: 'mark', title: problem.message, role: 'img', 'aria-label': problem.severity },
        icon(problem.severity, problem.severity),
      ),
  );
  element.style.paddingLeft = `${8 + depth * INDENT}px`;
  return element;
}

/** The component tree, in step with the picture and the cursor. */
export function createTree(model: Model): HTMLElement {
  const tree = html('div', {
    role: 'tree',
    class: 'tree',
    tabindex: 0,
    'aria-label': 'Component tree',
  });
  const indexAt = ({ target }: Event): number | undefined => {
    const index = (target as Element).closest<HTMLElement>('[data-index]')?.dataset.index;
    return index === undefined ? undefined : Number(index);
  };
  tree.addEventListener('click', (event) => void model.pick(indexAt(event)));
  tree.addEventListener('pointermove', (event) => model.hover(indexAt(event)));
  tree.addEventListener('pointerleave', () => model.hover(undefined));
  tree.addEventListener('keydown', (event) => navigateByKey(model, event));

  let shown = '';
  model.subscribe((change) => {
    if (change === 'hover' || !model.state.showsPanel) return;
    // Most keystrokes change no row.
    const rows = change === 'selection' ? undefined : rowsOf(model);
    if (rows && JSON.stringify(rows) !== shown) {
      shown = JSON.stringify(rows);
      const hidden = model.views.length - rows.length;
      tree.replaceChildren(
        ...rows.map(rowElement),
        ...(hidden > 0 ? [html('p', { class: 'hint' }, `and ${hidden} more`)] : []),
      );
    }
    const current = tree.querySelector(`#view-${model.selected ?? 'none'}`);
    if (current?.hasAttribute('aria-current')) return;
    tree.querySelector('[aria-current]')?.removeAttribute('aria-current');
    current?.setAttribute('aria-current', 'true');
    current?.scrollIntoView({ block: 'nearest' });
    tree.setAttribute('aria-activedescendant', current?.id ?? '');
  });
  return tree;
}
