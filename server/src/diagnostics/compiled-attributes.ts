import { viewRootOf } from '../engine/inflate/inflater.js';
import { isBindingExpression } from '../engine/inflate/written-attributes.js';
import type { CompiledValue } from '../resources/values/value.js';
import type { XmlAttribute, XmlDocument, XmlElement } from '../xml/document.js';
import type { RuleContext } from './rule-context.js';

/** An attribute that reaches the resource compiler, and what the compiler makes of it. */
interface CompiledAttribute {
  readonly element: XmlElement;
  readonly attribute: XmlAttribute;
  /** Absent if the compiler refuses the value. */
  readonly value?: CompiledValue;
}

const compiledByContext = new WeakMap<RuleContext, readonly CompiledAttribute[]>();

/** All but the wrapper and the `<data>` of data binding, which the build strips first. */
function builtElements(document: XmlDocument): readonly XmlElement[] {
  const root = viewRootOf(document);
  if (root === document.root) return document.elements;
  return document.elements.filter(({ start }) => root && root.start <= start && start < root.end);
}

function isCompiled({ hasValue, namespace, value }: XmlAttribute): boolean {
  if (!hasValue || namespace === 'tools' || namespace === 'xmlns') return false;
  return !value.includes('{') || !isBindingExpression(value);
}

/** The attributes of a file, less `tools:`, `xmlns` and binding expressions. */
export function compiledAttributes(context: RuleContext): readonly CompiledAttribute[] {
  const known = compiledByContext.get(context);
  if (known) return known;
  const { table } = context.analysis.project;
  // The build expands the entities of a DOCTYPE, and Plumbline never does.
  const hasEntities = context.document.text.includes('<!ENTITY');
  const compiled: CompiledAttribute[] = [];
  for (const element of builtElements(context.document)) {
    for (const attribute of element.attributes) {
      if (isCompiled(attribute) && !(hasEntities && attribute.value.includes('&')))
        compiled.push({ element, attribute, value: table.compile(attribute.key, attribute.value) });
    }
  }
  compiledByContext.set(context, compiled);
  return compiled;
}
