import { NodeReader } from '../../../resources/node-reader.js';
import type { Theme, Value } from '../../../resources/theme.js';
import { childrenNamed, type DataNode } from '../../../xml/data-tree.js';
import type { AttributeValues } from '../../core/context.js';

/** What a ConstraintSet says of one view. Each part that it gives replaces the view's own wholly. */
export interface ViewState {
  readonly layout?: AttributeValues;
  readonly properties?: AttributeValues;
  /** From a `ConstraintOverride`: single attributes, over all else. */
  readonly overrides?: AttributeValues;
}

/** By view id. */
type ConstraintSet = ReadonlyMap<string, ViewState>;

/** A ConstraintSet knows only the margins of single sides. */
const UNREAD = /^android:layout_margin(?:Horizontal|Vertical)?$/;
const NO_SIZE = { 'android:layout_width': '0dp', 'android:layout_height': '0dp' };

function open(value: Value | undefined, theme: Theme): NodeReader | undefined {
  const root =
    value?.kind === 'resource' && value.variant && theme.resources.tree(value.variant).root;
  return root ? new NodeReader(root, theme) : undefined;
}

/** The set with the id `state`; by default, the one that the scene's first transition starts from. */
export function readStartState(
  description: Value | undefined,
  theme: Theme,
  state?: string,
): ConstraintSet {
  const scene = open(description, theme);
  if (!scene) return new Map();
  const transition = childrenNamed(scene.node, 'Transition')
    .map((node) => scene.at(node))
    .find((reader) => reader.has('app:constraintSetEnd'));
  const startId = state ?? transition?.id('app:constraintSetStart');
  if (startId !== undefined) return readDerivedSet(scene, startId);
  const file = open(transition?.value('app:constraintSetStart'), theme);
  return file ? readSet(file) : new Map();
}

function readDerivedSet(scene: NodeReader, id: string): ConstraintSet {
  const sets = childrenNamed(scene.node, 'ConstraintSet').map((node) => scene.at(node));
  const byId = new Map(sets.map((set) => [set.id('android:id'), set]));
  const lineage = new Set([byId.get(id)]);
  const merged = new Map<string, ViewState>();
  for (const set of lineage) {
    if (!set) continue;
    for (const [view, inherited] of readSet(set)) {
      const own = merged.get(view);
      merged.set(view, {
        layout: own?.layout ?? inherited.layout,
        properties: own?.properties ?? inherited.properties,
        overrides: { ...(!own?.layout && inherited.overrides), ...own?.overrides },
      });
    }
    const base = set.id('app:deriveConstraintsFrom');
    if (base !== undefined) lineage.add(byId.get(base));
  }
  return merged;
}

/** The element may also be the root of a layout, whose children then count as constraints. */
function readSet(set: NodeReader): ConstraintSet {
  const states = new Map<string, ViewState>();
  for (const node of set.node.children) {
    const id = set.at(node).id('android:id');
    if (id !== undefined) states.set(id, readViewState(node, set.node.tag !== 'ConstraintSet'));
  }
  return states;
}

function readViewState(node: DataNode, isView: boolean): ViewState {
  const valuesOf = (source: DataNode | undefined): AttributeValues | undefined =>
    source &&
    Object.fromEntries(
      Object.entries(source.attributes as AttributeValues).filter(
        ([key]) => key !== 'android:id' && (isView || !UNREAD.test(key)),
      ),
    );
  const own = valuesOf(node) ?? {};
  if (node.tag === 'ConstraintOverride') return { overrides: own };
  const isWhole = Object.keys(own).length > 0;
  const [layout, properties] = ['Layout', 'PropertySet'].map((tag) => {
    const section = valuesOf(childrenNamed(node, tag).at(-1));
    return isWhole || section ? { ...own, ...section } : undefined;
  });
  return { layout: layout && { ...NO_SIZE, ...layout }, properties };
}
