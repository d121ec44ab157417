import { tagOf } from '../../../../analysis/view-names.js';
import type { View } from '../../../../engine/core/view.js';
import { simpleName } from '../../../../platform/classes.js';
import { findAttribute, type XmlElement } from '../../../../xml/document.js';
import { setAttributes } from '../../../edits.js';
import { viewElements } from '../../../elements.js';
import type { Rule } from '../../../rule.js';
import { isPlatformView } from '../../../styleables.js';

const DESCRIPTION = 'android:contentDescription';
const IMPORTANCE = 'android:importantForAccessibility';
const DRAG_HANDLE = 'com.google.android.material.bottomsheet.BottomSheetDragHandleView';

/** A description of `@null` counts: it is the usual way to say that an image is decoration. */
function isAccountedFor(view: View, element: XmlElement): boolean {
  const { attributes } = view;
  if (findAttribute(element, DESCRIPTION) || findAttribute(element, 'tools:contentDescription'))
    return true;
  if (attributes.valueOrNull(DESCRIPTION) || !attributes.isComplete) return true;
  if (attributes.enumName(IMPORTANCE)?.startsWith('no')) return true;
  for (let outer = view.parent; outer; outer = outer.parent) {
    const { written } = outer.attributes;
    if (written.has(DESCRIPTION) || written.get(IMPORTANCE)?.value === 'noHideDescendants')
      return true;
  }
  return false;
}

export const contentDescription: Rule = {
  id: 'ContentDescription',
  severity: 'info',
  description:
    'An image or image button has no `contentDescription`, so a screen reader has nothing to say about it. Mark a decorative image with `android:importantForAccessibility="no"`.',
  *check(context) {
    for (const [view, element] of viewElements(context)) {
      // The app's own classes, and a drag handle, describe themselves in code.
      if (!view.isA('android.widget.ImageView') || !isPlatformView(context.analysis, view))
        continue;
      if (view.isA(DRAG_HANDLE) || isAccountedFor(view, element)) continue;
      const isButton = view.isA('android.widget.ImageButton');
      const edits = (): ReturnType<typeof setAttributes> =>
        setAttributes(context.document, element, { [IMPORTANCE]: 'no' });
      yield {
        range: element.nameRange,
        message: `A screen reader has nothing to say about this ${simpleName(tagOf(view))}. Add ${DESCRIPTION}${isButton ? '' : ', or mark it as decorative'}.`,
        fixes: () => (isButton ? [] : [{ title: 'Mark as decorative', edits: edits() }]),
      };
    }
  },
};
