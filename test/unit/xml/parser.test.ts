import { expect, test } from 'vitest';
import type { XmlElement } from '../../../server/src/xml/document.js';
import { parseXml } from '../../../server/src/xml/parser.js';

function shapeOf({ tag, attributes, children }: XmlElement): string {
  const written = attributes.map(({ name, value }) => ` ${name}=${value}`).join('');
  return children.length > 0
    ? `${tag}${written}(${children.map(shapeOf).join(', ')})`
    : tag + written;
}

test.each([
  ['an open quote', '<A>\n  <B x="1 y="2"/>\n  <C z="3"/>\n</A>', 'A(B x=1 y=2, C z=3)'],
  ['an open quote at the end of a line', '<A>\n  <B x="1\n     y="2"/>\n</A>', 'A(B x=1 y=2)'],
  ['an attribute with no value', '<A>\n  <B x y="2"/>\n</A>', 'A(B x= y=2)'],
  ['a start tag with no end', '<A>\n  <B x="1"\n  <C/>\n</A>', 'A(B x=1, C)'],
  ['an element with no end tag', '<A>\n  <B>\n    <C/>\n  <D/>\n</A>', 'A(B(C), D)'],
  ['a half-typed tag named like its parent', '<A>\n  <A\n  <C/>\n</A>', 'A(A, C)'],
  ['a start tag being renamed', '<A>\n  <Bx>\n    <C/>\n  </B>\n  <D/>\n</A>', 'A(Bx(C), D)'],
  ['a bare bracket', '<A>\n  <\n  <C/>\n</A>', 'A(C)'],
])('recovers from %s', (_, text, shape) => {
  const { root, problems } = parseXml(text);
  expect([shapeOf(root!), problems.length]).toEqual([shape, 1]);
});

test('gives every name and value its range', () => {
  const text = '<a:B xmlns:a="u"\r\n  c = \'x &amp; y\'></a:B>';
  const { root, problems, lines } = parseXml(text);
  const { nameRange, valueRange, value } = root!.attributes[1];
  const written = [root!.nameRange, nameRange, valueRange, root!.endTag!].map(({ start, end }) =>
    text.slice(start, end),
  );
  expect([...written, value, problems]).toEqual(['a:B', 'c', 'x &amp; y', '</a:B>', 'x & y', []]);
  expect(lines.positionAt(nameRange.start)).toEqual({ line: 1, character: 2 });
});
