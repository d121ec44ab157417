import { tagOf } from '../../../analysis/view-names.js';
import { ScrollView } from '../../../engine/containers/scroll-view.js';
import { type Axis, crossAxis } from '../../../engine/core/axis.js';
import { simpleName } from '../../../platform/classes.js';
import type { XmlDocument, XmlElement } from '../../../xml/document.js';
import { sizeKey } from '../../attribute-names.js';
import { insertAt, lineEndOf, spellKey } from '../../edits.js';
import { childViewsOf } from '../../elements.js';
import type { Fix, Rule, TextEdit } from '../../rule.js';

export const scrollViewCount: Rule = {
  id: 'ScrollViewCount',
  severity: 'error',
  description:
    'A ScrollView, HorizontalScrollView or NestedScrollView has more than one child, counting gone ones and those that an included `merge` brings. Android throws when it adds the second. Put them in one layout.',
  *check(context) {
    for (const scroller of context.viewsOf(ScrollView)) {
      const { children, source, scrollAxis } = scroller;
      // A subclass may pass its children on to a layout of its own.
      if (children.length < 2 || !source || scroller.approximate) continue;
      yield {
        range: context.rangeOf(children[1]),
        message: `A ${simpleName(tagOf(scroller))} can hold only one child, and this one has ${children.length}: Android throws on inflation. Wrap them in a LinearLayout.`,
        related: [{ range: context.rangeOf(children[0]), message: 'The first child' }],
        fixes: () => wrapChildren(context.document, source.element, scrollAxis),
      };
    }
  },
};

function wrapChildren(document: XmlDocument, scroller: XmlElement, axis: Axis): Fix[] {
  const children = childViewsOf(scroller);
  const [first, last] = [children.at(0), children.at(-1)];
  if (!first || !last || !scroller.endTag) return [];
  const values = [
    [sizeKey(crossAxis(axis)), 'match_parent'],
    [sizeKey(axis), 'wrap_content'],
    ['android:orientation', axis],
  ].sort(([a], [b]) => Number(b.endsWith('width')) - Number(a.endsWith('width')));
  const attributes = values.map(
    ([key, value]) => ` ${spellKey(document, scroller, key).name}="${value}"`,
  );
  const indent = document.lines.indentAt(first.start);
  const step = indent.slice(document.lines.indentAt(scroller.start).length);
  const newLine = startsLine(document, first.start) ? lineEndOf(document) + indent : '';
  const edits = [
    ...spellKey(document, scroller, 'android:orientation').declaration,
    insertAt(first.start, `<LinearLayout${attributes.join('')}>${newLine}`),
    ...(newLine ? indentBetween(document, first.start, last.end, step) : []),
    insertAt(last.end, `${newLine}</LinearLayout>`),
  ];
  return [{ title: 'Wrap the children in a LinearLayout', edits }];
}

function startsLine({ lines }: XmlDocument, offset: number): boolean {
  return lines.positionAt(offset).character === lines.indentAt(offset).length;
}

/** Moves only lines that open with markup, so that a value of several lines keeps its text. */
function indentBetween(document: XmlDocument, from: number, to: number, step: string): TextEdit[] {
  const markup = document.elements.flatMap((element) =>
    [element, ...element.attributes, element.endTag ?? []].flat(),
  );
  return [...markup, ...document.comments]
    .filter(({ start }) => from <= start && start < to && startsLine(document, start))
    .map(({ start }) => insertAt(start, step));
}
