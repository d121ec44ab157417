import { type PlatformClasses, simpleName } from '../../platform/classes.js';
import type { ClassFact } from '../../platform/facts.js';
import { detached } from '../../xml/detached.js';
import { Placeholder } from '../containers/placeholder.js';
import { registeredKind } from './registry/index.js';
import type { ViewKind } from './registry/view-kind.js';

const VIEW = 'android.view.View';
const VIEW_GROUP = 'android.view.ViewGroup';
const MAX_ANCESTORS = 30;

export interface ViewClass {
  /** The class, then its ancestors as far as they are known. */
  readonly lineage: readonly string[];
  /** Whether the lineage reaches View or a class that the engine lays out. */
  readonly isKnown: boolean;
  readonly kind: ViewKind;
  /** Why the kind may not lay it out as the class itself would. */
  readonly approximate?: string;
}

/** Says what a class of the app's own extends. */
type OwnClassLookup = (className: string) => ClassFact | undefined;

/** Finds the behaviour for a class: that of its nearest ancestor in the registry. */
export class ViewClasses {
  private readonly resolved = new Map<string, ViewClass>();

  constructor(
    readonly platform: PlatformClasses,
    private readonly ownClass: OwnClassLookup,
  ) {}

  /** Takes a tag or a full class name. */
  resolve(tag: string): ViewClass {
    let resolved = this.resolved.get(tag);
    if (!resolved) {
      const copy = detached(tag);
      resolved = this.describe(this.lineageOf(copy));
      this.resolved.set(copy, resolved);
    }
    return resolved;
  }

  private factOf(className: string): ClassFact | undefined {
    return this.platform.get(className) ?? this.ownClass(className);
  }

  private lineageOf(tag: string): string[] {
    const lineage: string[] = [];
    for (
      let name: string | undefined = tag;
      name && lineage.length < MAX_ANCESTORS;
      name = this.factOf(name)?.parent
    ) {
      name = this.platform.classOfTag(name);
      if (lineage.includes(name)) break;
      lineage.push(name);
    }
    return lineage;
  }

  private describe(lineage: readonly string[]): ViewClass {
    const name = simpleName(lineage[0]);
    const index = lineage.findIndex((className) => registeredKind(className));
    const kind = index < 0 ? undefined : registeredKind(lineage[index]);
    if (!kind) {
      const unknown =
        lineage.length > 1
          ? `${simpleName(lineage[lineage.length - 1])}, which ${name} extends,`
          : name;
      return {
        lineage,
        isKnown: false,
        kind: { create: Placeholder },
        approximate: `The class ${unknown} was not found.`,
      };
    }
    if (lineage[index] === VIEW && lineage.includes(VIEW_GROUP)) {
      return {
        lineage,
        isKnown: true,
        kind: { create: Placeholder },
        approximate: `${name} places its children in code.`,
      };
    }
    const overriding = lineage.slice(0, index).find((className) => this.factOf(className)?.laysOut);
    const approximate =
      overriding &&
      `${simpleName(overriding)} overrides onMeasure or onLayout; it is laid out as a plain ${simpleName(lineage[index])}.`;
    return { lineage, isKnown: true, kind, approximate };
  }
}
