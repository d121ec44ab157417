import type { Analysis } from '../../analysis/analysis.js';
import { isBindingExpression } from '../../engine/inflate/written-attributes.js';
import { type Cursor, cursorAt } from '../cursor.js';
import { completeAttributes } from './attributes.js';
import type { Completion } from './item.js';
import { completeEndTag, completeTags } from './tags.js';
import { completeValues } from './values.js';

/** Binding expressions and the `<data>` block are another language. */
function isDataBinding(cursor: Cursor): boolean {
  if (cursor.kind === 'attributeValue' && isBindingExpression(cursor.attribute.value)) return true;
  if (cursor.kind === 'tagName' || cursor.kind === 'content') return cursor.parent?.tag === 'data';
  return (
    cursor.kind !== 'nothing' &&
    cursor.kind !== 'endTagName' &&
    [cursor.element.tag, cursor.element.parent?.tag].includes('data')
  );
}

/** `dependsOnTyping` says that more typing can bring items that are not in this list. */
export function complete(
  analysis: Analysis,
  offset: number,
): { items: Completion[]; dependsOnTyping: boolean } {
  const cursor = cursorAt(analysis.document, offset);
  if (isDataBinding(cursor)) return { items: [], dependsOnTyping: false };
  switch (cursor.kind) {
    case 'content':
    case 'tagName': {
      const { root } = analysis.document;
      const isOutsideRoot = !cursor.parent && root !== undefined && root.nameRange !== cursor.range;
      // After a finished tag or a stray quote, typing has not asked for a new element.
      const isUnasked =
        cursor.kind === 'content' &&
        /\S/.test(analysis.document.text.charAt(cursor.range.start - 1));
      return {
        items: isOutsideRoot || isUnasked ? [] : completeTags(analysis, cursor),
        dependsOnTyping: false,
      };
    }
    case 'endTagName':
      return { items: completeEndTag(analysis, cursor), dependsOnTyping: false };
    case 'attributeName':
      return { items: completeAttributes(analysis, cursor), dependsOnTyping: false };
    case 'attributeValue':
      return { items: completeValues(analysis, cursor, offset), dependsOnTyping: true };
    case 'nothing':
      return { items: [], dependsOnTyping: false };
  }
}
