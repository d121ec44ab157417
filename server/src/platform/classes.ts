import { type Assets, readJsonAsset } from './assets.js';
import type { ClassFact } from './facts.js';
import { migrateSupportName } from './support-names.js';

/** Where the inflater looks for a tag that has no package, in its order. */
const IMPLICIT_PACKAGES = ['android.widget.', 'android.webkit.', 'android.app.', 'android.view.'];

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

/** The view classes of the framework and of the common libraries. */
export class PlatformClasses {
  private readonly facts: ReadonlyMap<string, ClassFact>;

  constructor(assets: Assets) {
    const read = (table: string): [string, ClassFact][] =>
      Object.entries(
        readJsonAsset(assets, `data/${table}/classes.json`) as Record<string, ClassFact>,
      );
    this.facts = new Map([...read('framework'), ...read('libraries')]);
  }

  get(className: string): ClassFact | undefined {
    return this.facts.get(className);
  }

  names(): Iterable<string> {
    return this.facts.keys();
  }

  /** The class that a tag stands for; `android.support` names give their successors. */
  classOfTag(tag: string): string {
    if (tag.startsWith('android.support.')) return migrateSupportName(tag, this.facts.keys());
    if (tag.includes('.')) return tag;
    return IMPLICIT_PACKAGES.map((name) => name + tag).find((name) => this.facts.has(name)) ?? tag;
  }

  /** The shortest tag that inflates a class. */
  tagOfClass(className: string): string {
    const simple = simpleName(className);
    return this.classOfTag(simple) === className ? simple : className;
  }
}
