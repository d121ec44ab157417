import { sampleValue } from '../../resources/sample-data.js';
import type { XmlAttribute, XmlElement } from '../../xml/document.js';
import type { WrittenAttributes } from '../core/attributes.js';
import type { AttributeValues } from '../core/context.js';

/** `tools:` attributes that speak to Lint or name the screen, and so never move a box. */
const NOT_DESIGN_TIME = new Set([
  'ignore',
  'context',
  'targetApi',
  'locale',
  'viewBindingIgnore',
  'viewBindingType',
]);

export function isBindingExpression(value: string): boolean {
  return /^\s*@=?\{/.test(value);
}

function bindingDefault(expression: string): string | undefined {
  const written = /,\s*default\s*=\s*([^]*?)\s*\}\s*$/.exec(expression)?.[1];
  return written?.replace(/^(["'`])([^]*)\1$/, '$2');
}

/**
 * An element's attributes as the inflater gets them. Binding expressions are left out. At design
 * time their defaults apply, and `tools:x` takes the place of `android:x` and `app:x`.
 */
export function writtenAttributes(
  element: XmlElement,
  isDesignTime: () => boolean,
  row: number,
): WrittenAttributes {
  const written = new Map<string, Pick<XmlAttribute, 'name' | 'value'>>();
  let overrides: XmlAttribute[] | undefined;
  for (const attribute of element.attributes) {
    const { key, name, value } = attribute;
    if (!attribute.hasValue || written.has(key)) continue;
    if (attribute.namespace === 'tools') {
      if (!NOT_DESIGN_TIME.has(attribute.localName) && isDesignTime())
        (overrides ??= []).push(attribute);
    } else if (!value.includes('{') || !isBindingExpression(value)) written.set(key, attribute);
    else {
      const fallback = bindingDefault(value);
      if (fallback !== undefined && isDesignTime()) written.set(key, { name, value: fallback });
    }
  }
  for (const { localName, name, value } of overrides ?? []) {
    const override = { name, value: sampleValue(value, row) };
    const aliases =
      localName === 'src'
        ? ['app:srcCompat']
        : localName === 'srcCompat'
          ? ['android:src']
          : localName === 'style'
            ? ['style']
            : [];
    for (const key of [
      `tools:${localName}`,
      `android:${localName}`,
      `app:${localName}`,
      ...aliases,
    ])
      written.set(key, override);
  }
  return written;
}

export function fromValues(values: AttributeValues): WrittenAttributes {
  return new Map(Object.entries(values).map(([key, value]) => [key, { value }]));
}
