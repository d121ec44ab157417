import { type Box, lengthOf } from '../engine/core/axis.js';
import { scaleAlpha } from '../resources/colors.js';
import type { Fill, Tint, VectorNode, VectorPicture } from '../resources/drawables/drawable.js';
import { fillAttributes } from './fills.js';
import { boxAttributes, matrixAttribute, number, type SvgWriter } from './svg-writer.js';
import { tintFill } from './tint.js';

/** Android's path data is SVG's. Anything else in it is dropped, so that it cannot become markup. */
export function cleanPathData(data: string): string {
  return data.replace(/[^\d.,+\-eEMmLlHhVvCcSsQqTtAaZz]+/g, ' ').trim();
}

function withAlpha(
  fill: Fill | undefined,
  alpha: number,
  tint: Tint | undefined,
): Fill | undefined {
  if (fill === undefined) return undefined;
  const faded =
    typeof fill === 'number'
      ? scaleAlpha(fill, alpha)
      : {
          ...fill,
          stops: fill.stops.map((stop) => ({ ...stop, color: scaleAlpha(stop.color, alpha) })),
        };
  return tintFill(faded, tint);
}

function pathElement(
  writer: SvgWriter,
  path: Extract<VectorNode, { kind: 'path' }>,
  tint: Tint | undefined,
): string {
  const fill = fillAttributes(writer, 'fill', withAlpha(path.fill, path.fillAlpha, tint));
  const stroke = fillAttributes(writer, 'stroke', withAlpha(path.stroke, path.strokeAlpha, tint));
  const pen =
    stroke &&
    ` stroke-width="${number(path.strokeWidth, 1000)}" stroke-linecap="${path.cap ?? 'butt'}" stroke-linejoin="${path.join ?? 'miter'}"`;
  return `<path d="${cleanPathData(path.data)}"${fill}${path.evenOdd ? ' fill-rule="evenodd"' : ''}${stroke}${pen}/>`;
}

/** A clip path cuts the siblings that follow it. */
function nodesMarkup(
  writer: SvgWriter,
  nodes: readonly VectorNode[],
  tint: Tint | undefined,
): string {
  const opened = nodes.map((node) => {
    if (node.kind === 'path') return pathElement(writer, node, tint);
    if (node.kind === 'clip')
      return `<g${writer.clipAttribute(`<path d="${cleanPathData(node.data)}"/>`)}>`;
    return `<g${matrixAttribute(node.matrix)}>${nodesMarkup(writer, node.children, tint)}</g>`;
  });
  return opened.join('') + '</g>'.repeat(nodes.filter(({ kind }) => kind === 'clip').length);
}

export function paintVector(
  writer: SvgWriter,
  { viewport, children }: VectorPicture,
  box: Box,
  tint: Tint | undefined,
): void {
  if (!(viewport[0] > 0 && viewport[1] > 0) || lengthOf(box, 'horizontal') <= 0) return;
  const viewBox = `0 0 ${number(viewport[0], 1000)} ${number(viewport[1], 1000)}`;
  writer.write(
    `<svg${boxAttributes(box)} viewBox="${viewBox}" preserveAspectRatio="none">${nodesMarkup(writer, children, tint)}</svg>`,
  );
}
