import { nameOf } from '../../../analysis/view-names.js';
import type { Link } from '../../../engine/containers/relative/dependencies.js';
import { RelativeLayout } from '../../../engine/containers/relative/relative-layout.js';
import { AXES } from '../../../engine/core/axis.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { listOf } from '../../wording.js';

/** A longer cycle is named in full only by the related ranges. */
const MAX_NAMED_LINKS = 6;

function ruleName({ rule }: Link): string {
  return rule.key.slice('android:'.length);
}

function describe(link: Link): string {
  return `${nameOf(link.child)} has ${ruleName(link)} ${nameOf(link.anchor)}`;
}

export const circularDependency: Rule = {
  id: 'CircularDependency',
  severity: 'error',
  description:
    'The rules of two or more children of a RelativeLayout depend on each other on one axis, gone children included. Android throws when it measures the layout. One rule is enough to put two views side by side. The preview ignores the marked rule.',
  *check(context) {
    for (const layout of context.viewsOf(RelativeLayout)) {
      for (const cycle of AXES.flatMap((axis) => layout.dependencies[axis].cycles)) {
        const named = cycle.slice(0, MAX_NAMED_LINKS).map(describe);
        if (cycle.length > named.length) named.push(`${cycle.length - named.length} more`);
        yield {
          range: context.rangeOf(cycle[0].child, cycle[0].rule.key),
          message: `These rules form a cycle, so RelativeLayout throws when it is measured: ${listOf(named, 'and')}. Remove one of them.`,
          related: cycle.slice(1).map((link) => ({
            range: context.rangeOf(link.child, link.rule.key),
            message: `${describe(link)}.`,
          })),
          fixes: () =>
            cycle.slice(0, MAX_NAMED_LINKS).flatMap((link) => {
              // The left or right rule that a start or end rule overrules would take its place.
              const twins = link.child.params.discarded.filter(
                ({ kind, anchorId }) => kind === link.rule.kind && anchorId === link.rule.anchorId,
              );
              const removals = Object.fromEntries(
                [link.rule, ...twins].map(({ key }) => [key, undefined]),
              );
              return fixBy(context, `Remove ${ruleName(link)} from ${nameOf(link.child)}`, [
                link.child,
                removals,
              ]);
            }),
        };
      }
    }
  },
};
