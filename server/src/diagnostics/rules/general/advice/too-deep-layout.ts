import type { XmlElement } from '../../../../xml/document.js';
import { viewElements } from '../../../elements.js';
import type { Rule } from '../../../rule.js';

const MAX_DEPTH = 10;

export const tooDeepLayout: Rule = {
  id: 'TooDeepLayout',
  severity: 'info',
  description: `The views of one file nest more than ${MAX_DEPTH} deep. Many layouts measure their children twice, so the cost can double with each level.`,
  *check(context) {
    const depths = new Map<XmlElement | undefined, number>();
    let deepest = 0;
    let first: XmlElement | undefined;
    for (const [, element] of viewElements(context)) {
      const depth = (depths.get(element.parent) ?? 0) + 1;
      depths.set(element, depth);
      deepest = Math.max(deepest, depth);
      if (depth > MAX_DEPTH) first ??= element;
    }
    if (!first) return;
    yield {
      range: first.nameRange,
      message: `The views nest ${deepest} deep, and more than ${MAX_DEPTH} levels are slow to measure. Flatten them with a ConstraintLayout or a grid.`,
    };
  },
};
