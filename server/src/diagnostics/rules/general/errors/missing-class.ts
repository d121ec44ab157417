import { classTagOf } from '../../../../engine/inflate/inflater.js';
import { type PlatformClasses, simpleName } from '../../../../platform/classes.js';
import { findAttribute, type XmlElement } from '../../../../xml/document.js';
import { renameTag, replaceValue } from '../../../edits.js';
import { viewElements } from '../../../elements.js';
import type { Fix, Rule } from '../../../rule.js';
import { nearestSpelling, Suggestions } from '../../../spelling.js';

/** The inflater deals with these itself. */
const SPECIAL_TAGS = ['include', 'merge', 'requestFocus', 'fragment', 'blink'];
/** No app or library adds a class to these packages. */
const FRAMEWORK_CLASS = /^(?:android\.(?:widget|view|webkit)\.)?\w+$/;
const INTERNAL_CLASS = /\$|\.internal\./;

/** The framework's classes come first, and so win over a library's of the same name. */
function meantTag(platform: PlatformClasses, tag: string): string | undefined {
  const classes = [...platform.names()].filter(
    (name) => !INTERNAL_CLASS.test(name) && !platform.get(name)?.abstract,
  );
  const written = simpleName(tag);
  const names = classes.map(simpleName);
  const name = names.includes(written)
    ? written
    : nearestSpelling(written, [...names, ...SPECIAL_TAGS]);
  const className = classes.find((candidate) => simpleName(candidate) === name);
  return className === undefined ? name : platform.tagOfClass(className);
}

/** MvvmCross's inflater makes its own views from bare names, and a setting may map any tag. */
function isMadeElsewhere({ tag }: XmlElement, lineage: readonly string[]): boolean {
  return tag.startsWith('Mvx') || (lineage[0] === tag && lineage.length > 1 && !tag.includes('.'));
}

function changeClass(element: XmlElement, tag: string): Fix {
  const named = element.tag === 'view' && findAttribute(element, 'class');
  const edits = named ? [replaceValue(named, tag)] : renameTag(element, tag);
  return { title: `Change to ${tag}`, edits };
}

export const missingClass: Rule = {
  id: 'MissingClass',
  severity: 'error',
  description:
    "A tag with no package, or in one of the framework's, names no view class of Android, or names an abstract one: inflation throws. The views of libraries and of the app need their full class name.",
  *check(context) {
    const { platform } = context.analysis.classes;
    const suggestions = new Suggestions();
    for (const [view, element] of viewElements(context)) {
      const tag = classTagOf(element);
      if (isMadeElsewhere(element, view.lineage)) continue;
      const fact = platform.get(view.lineage[0]);
      if (fact ? !fact.abstract : SPECIAL_TAGS.includes(tag) || !FRAMEWORK_CLASS.test(tag))
        continue;
      const named = element.tag === 'view' ? findAttribute(element, 'class') : undefined;
      const meant = fact ? undefined : suggestions.find(tag, () => meantTag(platform, tag));
      const fault = fact ? `${simpleName(tag)} is abstract` : `Android has no view class ${tag}`;
      const otherwise = fact
        ? 'Use one of its subclasses.'
        : "Write the full name of a library's or the app's class.";
      yield {
        range: named?.valueRange ?? element.nameRange,
        message: `${fault}: inflation throws. ${meant ? `Write ${meant}.` : otherwise}`,
        fixes: () => (meant ? [changeClass(element, meant)] : []),
      };
    }
  },
};
