import type { Attributes } from '../../core/attributes.js';
import type { Axis } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import type { Child } from '../../core/view-group.js';

/** Left or top, and right or bottom, in either direction. */
export type Edge = 'leading' | 'trailing';

/** Ties one edge of a child to a sibling, or to the parent. */
export interface RelativeRule {
  readonly key: string;
  readonly edge: Edge;
  /** `beside` meets the sibling's opposite edge, and `aligned` its same edge. */
  readonly kind: 'beside' | 'aligned' | 'parent' | 'baseline';
  /** Absent for the parent. */
  readonly anchorId?: string;
}

interface AxisRules {
  /** In rising order of precedence. */
  readonly ties: readonly RelativeRule[];
  /** The attribute that centres the child where nothing ties it. */
  readonly centeredBy?: string;
}

export type RelativeChild = Child<RelativeParams>;

type Kind = Exclude<RelativeRule['kind'], 'baseline'>;
/** The attributes for the leading and for the trailing edge. */
type KeyPairs = Readonly<Record<Kind, readonly [string, string]>>;

const KINDS: readonly Kind[] = ['beside', 'aligned', 'parent'];

const VERTICAL: KeyPairs = {
  beside: ['android:layout_below', 'android:layout_above'],
  aligned: ['android:layout_alignTop', 'android:layout_alignBottom'],
  parent: ['android:layout_alignParentTop', 'android:layout_alignParentBottom'],
};
const LEFT_RIGHT: KeyPairs = {
  beside: ['android:layout_toRightOf', 'android:layout_toLeftOf'],
  aligned: ['android:layout_alignLeft', 'android:layout_alignRight'],
  parent: ['android:layout_alignParentLeft', 'android:layout_alignParentRight'],
};
const START_END: KeyPairs = {
  beside: ['android:layout_toEndOf', 'android:layout_toStartOf'],
  aligned: ['android:layout_alignStart', 'android:layout_alignEnd'],
  parent: ['android:layout_alignParentStart', 'android:layout_alignParentEnd'],
};

export class RelativeParams extends LayoutParams {
  readonly rules: Readonly<Record<Axis, AxisRules>>;
  /** The left and right rules that a start or end rule of their kind discards. */
  readonly discarded: RelativeRule[] = [];
  readonly fallsBackToParent = this.attributes.boolean(
    'android:layout_alignWithParentIfMissing',
    false,
  );

  constructor(
    attributes: Attributes,
    private readonly parentIsRtl: boolean,
  ) {
    super(attributes);
    const horizontal: RelativeRule[] = [];
    const vertical: RelativeRule[] = [];
    for (const kind of KINDS) {
      const absolute = readPair(attributes, LEFT_RIGHT, kind, false);
      const relative = readPair(attributes, START_END, kind, parentIsRtl);
      horizontal.push(...(relative.length > 0 ? relative : absolute));
      if (relative.length > 0) this.discarded.push(...absolute);
      vertical.push(...readPair(attributes, VERTICAL, kind, false));
    }
    const key = 'android:layout_alignBaseline';
    const anchorId = attributes.id(key);
    if (anchorId !== undefined) vertical.push({ key, edge: 'leading', kind: 'baseline', anchorId });
    const isSet = (name: string): string | undefined =>
      attributes.boolean(name, false) ? name : undefined;
    const both = isSet('android:layout_centerInParent');
    this.rules = {
      horizontal: {
        ties: horizontal,
        centeredBy: isSet('android:layout_centerHorizontal') ?? both,
      },
      vertical: { ties: vertical, centeredBy: isSet('android:layout_centerVertical') ?? both },
    };
  }

  /** Here the parent's direction counts, not the child's. */
  override resolveDirection(): void {
    super.resolveDirection(this.parentIsRtl);
  }
}

function readPair(
  attributes: Attributes,
  keys: KeyPairs,
  kind: Kind,
  isMirrored: boolean,
): RelativeRule[] {
  const rules: RelativeRule[] = [];
  keys[kind].forEach((key, index) => {
    const edge = (index === 0) === isMirrored ? 'trailing' : 'leading';
    const anchorId = kind === 'parent' ? undefined : attributes.id(key);
    if (kind === 'parent' ? attributes.boolean(key, false) : anchorId !== undefined)
      rules.push({ key, edge, kind, anchorId });
  });
  return rules;
}
