import type { NodeReader } from '../node-reader.js';
import {
  type CornerRadii,
  type Drawable,
  type Edges,
  edgesFrom,
  type Gradient,
  type GradientStop,
  type ShapePicture,
  type Stroke,
  unlessZero,
} from './drawable.js';

/** The stops of a `<gradient>`: its items, or its start, centre and end colours. */
export function readGradientStops(gradient: NodeReader, middle = 0.5): GradientStop[] {
  const items = gradient.node.children.map((item) => gradient.at(item));
  if (items.length > 0) {
    return items.map((item) => ({
      offset: item.float('android:offset', 0),
      color: item.color('android:color') ?? 0,
    }));
  }
  const center = gradient.color('android:centerColor');
  return [
    { offset: 0, color: gradient.color('android:startColor') ?? 0 },
    ...(center === undefined ? [] : [{ offset: middle, color: center }]),
    { offset: 1, color: gradient.color('android:endColor') ?? 0 },
  ];
}

export function readGradientType(gradient: NodeReader): Gradient['type'] {
  return (gradient.enumName('android:type') ?? 'linear') as Gradient['type'];
}

function readGradient(gradient: NodeReader): Gradient {
  const share = (key: string): number => gradient.fraction(key, gradient.float(key, 0.5));
  const center = [share('android:centerX'), share('android:centerY')] as const;
  const type = readGradientType(gradient);
  // Angles come in steps of 45 degrees, and the diagonal ones run from corner to corner.
  const angle = (gradient.float('android:angle', 0) * Math.PI) / 180;
  const [dx, dy] = [Math.round(Math.cos(angle)) / 2, -Math.round(Math.sin(angle)) / 2];
  const key = 'android:gradientRadius';
  const relative = gradient.fraction(key, undefined);
  return {
    type,
    stops: readGradientStops(
      gradient,
      type !== 'linear' ? 0.5 : center[0] === 0.5 ? center[1] : center[0],
    ),
    from: [0.5 - dx, 0.5 - dy],
    to: [0.5 + dx, 0.5 + dy],
    center,
    radius: relative ?? gradient.dimension(key, gradient.float(key, 0)),
    relativeRadius: relative !== undefined,
  };
}

function readStroke(stroke: NodeReader): Stroke {
  const dash = stroke.dimension('android:dashWidth', 0);
  return {
    width: stroke.pixelSize('android:width', 0),
    color: stroke.color('android:color') ?? 0,
    dash: dash > 0 ? [dash, stroke.dimension('android:dashGap', 0)] : undefined,
  };
}

function readRadii(corners: NodeReader | undefined): CornerRadii {
  const all = corners?.pixelSize('android:radius', 0) ?? 0;
  const radius = (corner: string): number =>
    corners?.pixelSize(`android:${corner}Radius`, all) ?? 0;
  return [radius('topLeft'), radius('topRight'), radius('bottomRight'), radius('bottomLeft')];
}

function readRing(shape: NodeReader): ShapePicture['ring'] {
  return {
    radius: shape.pixelSize('android:innerRadius', undefined),
    radiusRatio: shape.float('android:innerRadiusRatio', 3),
    thickness: shape.pixelSize('android:thickness', undefined),
    thicknessRatio: shape.float('android:thicknessRatio', 9),
    followsLevel: shape.boolean('android:useLevel', true),
  };
}

export function readOpticalInsets(reader: NodeReader): Edges | undefined {
  return unlessZero(edgesFrom((side) => reader.pixelOffset(`android:opticalInset${side}`, 0)));
}

export function readShape(reader: NodeReader): Drawable {
  const shape = (reader.enumName('android:shape') ?? 'rectangle') as ShapePicture['shape'];
  const [size, padding, stroke] = ['size', 'padding', 'stroke'].map((tag) => reader.child(tag));
  const paint = reader.node.children.findLast(({ tag }) => tag === 'solid' || tag === 'gradient');
  const fill =
    paint?.tag === 'gradient'
      ? readGradient(reader.at(paint))
      : paint && reader.at(paint).color('android:color');
  return {
    width: size?.pixelSize('android:width', -1) ?? -1,
    height: size?.pixelSize('android:height', -1) ?? -1,
    padding:
      padding && edgesFrom((side) => padding.pixelOffset(`android:${side.toLowerCase()}`, 0)),
    opticalInsets: readOpticalInsets(reader),
    picture: {
      kind: 'shape',
      shape,
      fill,
      stroke: stroke && readStroke(stroke),
      radii: readRadii(reader.child('corners')),
      ring: shape === 'ring' ? readRing(reader) : undefined,
    },
  };
}
