import type { Analysis } from '../../analysis/analysis.js';
import type { Attributes } from '../../engine/core/attributes.js';
import type { ViewGroup } from '../../engine/core/view-group.js';
import type { View } from '../../engine/core/view.js';
import type { InspectedAttribute, Inspection } from '../../protocol.js';
import { describeSpec, whyPlace, whySize } from '../explain/general.js';
import { explainersOf } from '../explain/index.js';
import { describeSource, describeValue } from '../provenance.js';
import { costOf, toEdges } from '../view-boxes.js';

function inspectAttribute(attributes: Attributes, key: string): InspectedAttribute[] {
  const trace = /^(?:xmlns|tools):/.test(key) ? undefined : attributes.trace(key);
  if (!trace) return [];
  // An enum reads better as its name than as its number.
  const isSymbol = trace.value.kind === 'integer' && /^[a-z]/i.test(trace.written);
  const value = isSymbol ? trace.written : describeValue(trace.value, attributes.theme);
  const writtenAs = attributes.written.get(key)?.name;
  // A `tools:` attribute is filed under both namespaces; show it under the one that was read.
  if (writtenAs?.startsWith('tools:') && !attributes.used.has(key)) return [];
  return [
    {
      name: key,
      value,
      source: describeSource(trace) ?? (writtenAs?.startsWith('tools:') ? writtenAs : undefined),
    },
  ];
}

/** What the element sets, then what its styles and the theme gave to the attributes that were read. */
function inspectAttributes({ attributes, params }: View): InspectedAttribute[] {
  const isLayoutParam = (key: string): boolean => key.includes(':layout_');
  const written = [...params.attributes.written.keys()]
    .filter(isLayoutParam)
    .concat([...attributes.written.keys()].filter((key) => !isLayoutParam(key)));
  const inherited = [...params.attributes.used, ...attributes.used].sort();
  return [...new Set([...written, ...inherited])].flatMap((key) =>
    inspectAttribute(isLayoutParam(key) ? params.attributes : attributes, key),
  );
}

/** Everything that the inspector shows of one view. */
export function inspectView(
  { layout }: Analysis,
  index: number,
  toUri: (path: string) => string,
): Inspection | null {
  const view = layout.views.at(index);
  if (!view?.source) return null;
  const { file, element } = view.source;
  const overlays = [view.parent, view].flatMap((container) => {
    const marks = explainersOf(container).flatMap(
      (explainer) => explainer.overlay?.(container as ViewGroup) ?? [],
    );
    return container?.source && marks.length > 0
      ? [{ view: layout.views.indexOf(container), marks }]
      : [];
  });
  return {
    className: view.lineage[0],
    place:
      file.path === undefined
        ? undefined
        : { uri: toUri(file.path), ...file.document.lines.positionAt(element.nameRange.start) },
    margins: toEdges(view.params.margins),
    padding: toEdges(view.padding),
    baseline: view.baseline >= 0 ? view.baseline : undefined,
    specs: {
      width: describeSpec(view, view.widthSpec),
      height: describeSpec(view, view.heightSpec),
    },
    why: {
      width: whySize(view, 'horizontal'),
      height: whySize(view, 'vertical'),
      place: whyPlace(view),
    },
    attributes: inspectAttributes(view),
    cost: costOf(view),
    overlays,
  };
}
