import type { XmlAttribute, XmlElement } from './document.js';
import { classifyNamespace, isUsualPrefix, NAMESPACE_URIS } from './namespaces.js';
import { shared } from './names.js';
import type { Scanner } from './scanner.js';

/** Gives each attribute of a start tag its namespace and key, and reports clashes. */
export function bindPrefixes(element: XmlElement, scanner: Scanner): void {
  declarePrefixes(element);
  const colon = element.tag.indexOf(':');
  if (colon > 0 && !element.prefixes.has(element.tag.slice(0, colon))) {
    scanner.report(element.nameRange, `The prefix ${element.tag.slice(0, colon)} is not declared.`);
  }
  const seen = new Set<string>();
  for (const attribute of element.attributes) {
    bindAttribute(attribute, element, scanner);
    if (attribute.hasValue) checkName(attribute, scanner);
    if (seen.has(attribute.key)) {
      scanner.report(attribute.nameRange, `${attribute.name} is given twice. Keep one.`);
    }
    seen.add(attribute.key);
  }
}

function checkName(
  { name, prefix, localName, value, nameRange }: XmlAttribute,
  scanner: Scanner,
): void {
  if (localName === '' || localName.includes(':') || name.startsWith(':'))
    scanner.report(nameRange, `${name} is no name. Write a prefix, one colon and a name.`);
  else if (prefix === 'xmlns' && value === '')
    scanner.report(nameRange, `${name} needs the address of a namespace.`);
}

function declarePrefixes(element: XmlElement): void {
  let declared: Map<string, string> | undefined;
  for (const { prefix, localName, value } of element.attributes) {
    if (prefix === 'xmlns') (declared ??= new Map(element.prefixes)).set(localName, shared(value));
  }
  if (declared) element.prefixes = declared;
}

function bindAttribute(attribute: XmlAttribute, element: XmlElement, scanner: Scanner): void {
  const { prefix, localName, start } = attribute;
  if (prefix === 'xmlns' || attribute.name === 'xmlns') attribute.namespace = 'xmlns';
  else if (prefix === 'xml') attribute.namespace = 'foreign';
  else if (prefix !== '') {
    const uri = element.prefixes.get(prefix);
    if (uri === undefined) {
      const usual = isUsualPrefix(prefix);
      const declaration = `xmlns:${prefix}="${usual ? NAMESPACE_URIS[prefix] : '…'}"`;
      const message = `The prefix ${prefix} is not declared. Add ${declaration} to the root.`;
      scanner.report({ start, end: start + prefix.length }, message, prefix);
      // The picture need not wait for the declaration.
      attribute.namespace = usual ? prefix : 'foreign';
      return;
    }
    attribute.namespace = classifyNamespace(uri);
    if (attribute.namespace === 'foreign') attribute.key = `{${uri}}${localName}`;
    else if (attribute.namespace !== prefix) attribute.key = `${attribute.namespace}:${localName}`;
  }
}
