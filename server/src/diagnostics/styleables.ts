import type { Analysis } from '../analysis/analysis.js';
import type { ProjectView } from '../analysis/project-view.js';
import type { View } from '../engine/core/view.js';
import { simpleName } from '../platform/classes.js';

/** The attributes that a class and its ancestors declare, by key. */
export interface Declared {
  /** Those of the framework's classes, which the view reads itself. */
  readonly framework: ReadonlySet<string>;
  /** Those of the common libraries' classes. */
  readonly libraries: ReadonlySet<string>;
  /** Those of any other class, of which nothing says how they are read. */
  readonly others: ReadonlySet<string>;
  /** Those that it reads from its children. */
  readonly parameters: ReadonlySet<string>;
}

const PARAMETER_SUFFIXES = ['_Layout', '_LayoutParams', '_Cell'];
/** Where a styleable is not named after its class. */
const PARAMETER_OWNERS = new Map([
  ['PercentFrameLayout', 'PercentLayout'],
  ['PercentRelativeLayout', 'PercentLayout'],
]);

const declaredByProject = new WeakMap<ProjectView, Map<string, Declared>>();

function collect({ project: { table }, classes }: Analysis, lineage: readonly string[]): Declared {
  const declared = {
    framework: new Set<string>(),
    libraries: new Set<string>(),
    others: new Set<string>(),
    parameters: new Set<string>(),
  };
  for (const className of lineage) {
    const name = simpleName(className);
    const isKnown = classes.platform.get(className) !== undefined;
    const isFramework = isKnown && className.startsWith('android.');
    const own = isFramework ? declared.framework : isKnown ? declared.libraries : declared.others;
    for (const key of table.styleable(name, isFramework)) own.add(key);
    for (const suffix of PARAMETER_SUFFIXES) {
      const members = table.styleable((PARAMETER_OWNERS.get(name) ?? name) + suffix, isFramework);
      for (const key of members) declared.parameters.add(key);
    }
  }
  return declared;
}

export function declaredBy(analysis: Analysis, { lineage }: Pick<View, 'lineage'>): Declared {
  const byClass = declaredByProject.get(analysis.surroundings) ?? new Map<string, Declared>();
  declaredByProject.set(analysis.surroundings, byClass);
  const declared = byClass.get(lineage[0]) ?? collect(analysis, lineage);
  byClass.set(lineage[0], declared);
  return declared;
}

/** Whether the class is the framework's or a common library's, so that all its code is known. */
export function isPlatformView({ classes }: Analysis, { lineage }: View): boolean {
  return classes.platform.get(lineage[0]) !== undefined;
}

/** False for a group that places its children in code of its own, and so may have its own parameters. */
export function isUnderstood(analysis: Analysis, group: View): boolean {
  return group.approximate === undefined || isPlatformView(analysis, group);
}
