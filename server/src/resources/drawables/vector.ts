import type { NodeReader } from '../node-reader.js';
import type { Drawable, Fill, VectorNode } from './drawable.js';
import { readGradientStops, readGradientType, readOpticalInsets } from './shape.js';

function readFill(path: NodeReader, key: string): Fill | undefined {
  const value = path.value(key);
  const file =
    value?.kind === 'resource' && value.variant
      ? path.theme.resources.tree(value.variant).root
      : undefined;
  const gradient = path.inline(key) ?? (file && path.at(file));
  if (gradient?.node.tag !== 'gradient') return path.color(key);
  const point = (name: string): [number, number] => [
    gradient.float(`android:${name}X`, 0),
    gradient.float(`android:${name}Y`, 0),
  ];
  return {
    type: readGradientType(gradient),
    stops: readGradientStops(gradient),
    from: point('start'),
    to: point('end'),
    center: point('center'),
    radius: gradient.float('android:gradientRadius', 0),
  };
}

/** Scales and rotates about the pivot, then translates; as SVG's `matrix(a b c d e f)`. */
function readMatrix(group: NodeReader): number[] {
  const [pivotX, pivotY, moveX, moveY, degrees] = [
    'pivotX',
    'pivotY',
    'translateX',
    'translateY',
    'rotation',
  ].map((name) => group.float(`android:${name}`, 0));
  const [scaleX, scaleY] = [group.float('android:scaleX', 1), group.float('android:scaleY', 1)];
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [a, b, c, d] = [cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY];
  return [
    a,
    b,
    c,
    d,
    moveX + pivotX - a * pivotX - c * pivotY,
    moveY + pivotY - b * pivotX - d * pivotY,
  ];
}

function readChildren(parent: NodeReader): VectorNode[] {
  return parent.node.children.flatMap((node): VectorNode[] => {
    const reader = parent.at(node);
    if (node.tag === 'group')
      return [{ kind: 'group', matrix: readMatrix(reader), children: readChildren(reader) }];
    const data = reader.string('android:pathData');
    if (data === undefined) return [];
    if (node.tag === 'clip-path') return [{ kind: 'clip', data }];
    return [
      {
        kind: 'path',
        data,
        fill: readFill(reader, 'android:fillColor'),
        fillAlpha: reader.float('android:fillAlpha', 1),
        evenOdd: reader.enumName('android:fillType') === 'evenOdd',
        stroke: readFill(reader, 'android:strokeColor'),
        strokeAlpha: reader.float('android:strokeAlpha', 1),
        strokeWidth: reader.float('android:strokeWidth', 0),
        cap: reader.enumName('android:strokeLineCap'),
        join: reader.enumName('android:strokeLineJoin'),
      },
    ];
  });
}

export function readVector(reader: NodeReader): Drawable {
  const viewport = [
    reader.float('android:viewportWidth', 0),
    reader.float('android:viewportHeight', 0),
  ] as const;
  return {
    width: reader.pixelSize('android:width', 0),
    height: reader.pixelSize('android:height', 0),
    opticalInsets: readOpticalInsets(reader),
    alpha: reader.float('android:alpha', undefined),
    picture: { kind: 'vector', viewport, children: readChildren(reader) },
  };
}
