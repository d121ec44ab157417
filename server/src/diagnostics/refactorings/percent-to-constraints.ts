import type { Axis } from '../../engine/core/axis.js';
import type { XmlDocument, XmlElement } from '../../xml/document.js';
import { attributeExists } from '../attribute-names.js';
import {
  insertAt,
  lineEndOf,
  removeAttribute,
  renameTag,
  setAttributes,
  spellKey,
  withoutRepeatedDeclarations,
} from '../edits.js';
import { childViewsOf } from '../elements.js';
import { freeName } from '../new-resources.js';
import type { RuleContext } from '../rule-context.js';
import type { Fix, TextEdit } from '../rule.js';
import { constraintsFor, type GuidelineSource, replacedParameters } from './percent-child.js';
import { isExactWithin, keepsEveryBox } from './proof.js';

const FRAME = 'androidx.percentlayout.widget.PercentFrameLayout';
const RELATIVE = 'androidx.percentlayout.widget.PercentRelativeLayout';

interface Guideline {
  readonly id: string;
  readonly axis: Axis;
  readonly share: string;
}

/** Puts the guidelines before the first child, each attribute on a line of its own. */
function insertGuidelines(
  document: XmlDocument,
  first: XmlElement,
  tag: string,
  guidelines: readonly Guideline[],
): TextEdit[] {
  const newLine = lineEndOf(document) + document.lines.indentAt(first.start);
  return guidelines.map(({ id, axis, share }) => {
    const attributes = Object.entries({
      'android:id': `@+id/${id}`,
      'android:layout_width': 'wrap_content',
      'android:layout_height': 'wrap_content',
      'android:orientation': axis === 'horizontal' ? 'vertical' : 'horizontal',
      'app:layout_constraintGuide_percent': share,
    }).map(([key, value]) => `${newLine}    ${spellKey(document, first, key).name}="${value}"`);
    return insertAt(first.start, `<${tag}${attributes.join('')} />${newLine}`);
  });
}

/** Shares one guideline among the children that need it at the same place. */
function guidelineSource({ text }: XmlDocument, guidelines: Guideline[]): GuidelineSource {
  return (axis, exactShare) => {
    const share = String(Number(exactShare.toFixed(6)));
    const known = guidelines.find((other) => other.axis === axis && other.share === share);
    if (known) return known.id;
    const id = freeName(
      `guide_${axis === 'horizontal' ? 'x' : 'y'}_${Math.round(Math.abs(exactShare) * 100)}`,
      (name) => text.includes(`id/${name}`) || guidelines.some((other) => other.id === name),
    );
    guidelines.push({ id, axis, share });
    return id;
  };
}

/** Turns a percent layout into a ConstraintLayout, if the project has that library and no box moves. */
export function convertPercentLayout(context: RuleContext, element: XmlElement): Fix[] {
  const { analysis, document, layout } = context;
  const className = element.tag === 'include' ? undefined : context.viewOf(element)?.lineage[0];
  if (className !== FRAME && className !== RELATIVE) return [];
  if (!attributeExists(analysis, 'app:layout_constraintWidth_percent')) return [];
  if (element.tag === 'view' || !isExactWithin(layout, element, analysis)) return [];

  const guidelines: Guideline[] = [];
  const guidelineAt = guidelineSource(document, guidelines);
  const children = childViewsOf(element);
  const childEdits = children.flatMap((child) => [
    ...replacedParameters(child).map((attribute) => removeAttribute(document, attribute)),
    ...setAttributes(document, child, constraintsFor(child, className === RELATIVE, guidelineAt)),
  ]);
  const library = element.tag.startsWith('android.support.')
    ? 'android.support.constraint'
    : 'androidx.constraintlayout.widget';
  const edits = withoutRepeatedDeclarations([
    ...renameTag(element, `${library}.ConstraintLayout`),
    ...(guidelines.length > 0
      ? insertGuidelines(document, children[0], `${library}.Guideline`, guidelines)
      : []),
    ...childEdits,
  ]);
  return keepsEveryBox(analysis, edits, { addedIds: guidelines.map(({ id }) => id) })
    ? [{ title: 'Convert to ConstraintLayout (no box moves)', edits }]
    : [];
}
