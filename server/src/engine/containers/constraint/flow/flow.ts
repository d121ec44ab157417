import type { Edges } from '../../../../resources/drawables/drawable.js';
import type { Attributes } from '../../../core/attributes.js';
import type { Axis } from '../../../core/axis.js';
import { ConstraintHelper } from '../helpers.js';
import { CHAIN_STYLES, type ChainStyle } from '../params.js';

interface Packing {
  readonly style: ChainStyle;
  readonly bias: number;
}

/** How a flow sets out its members along one axis. */
interface FlowAxis {
  readonly gap: number;
  readonly packing: Packing;
  readonly firstLine?: Packing;
  readonly lastLine?: Packing;
  /** Within a line that runs across this axis. */
  readonly alignment: (typeof ALIGNMENTS)[number];
}

export interface FlowOptions extends Readonly<Record<Axis, FlowAxis>> {
  /** The axis along which a line runs. */
  readonly axis: Axis;
  readonly wrapMode: (typeof WRAP_MODES)[number];
  /** Zero for no limit. */
  readonly maxPerLine: number;
  readonly padding: Edges;
}

const WRAP_MODES = ['none', 'chain', 'aligned', 'chain2'] as const;
const ALIGNMENTS = ['start', 'end', 'center', 'baseline'] as const;

/** Sets its members out in lines, by replacing their constraints. */
export class Flow extends ConstraintHelper {
  readonly options = readOptions(this.attributes, this.rtl);
}

function readOptions(attributes: Attributes, rtl: boolean): FlowOptions {
  return {
    axis: attributes.integer('android:orientation', 0) === 1 ? 'vertical' : 'horizontal',
    wrapMode: WRAP_MODES[attributes.integer('app:flow_wrapMode', 0)] ?? 'none',
    maxPerLine: Math.max(0, attributes.integer('app:flow_maxElementsWrap', 0)),
    padding: readPadding(attributes, rtl),
    horizontal: readAxis(attributes, 'horizontal', 'Horizontal'),
    vertical: readAxis(attributes, 'vertical', 'Vertical'),
  };
}

function readAxis(attributes: Attributes, axis: Axis, capitalised: string): FlowAxis {
  const readPacking = (name: string): Packing | undefined => {
    const style = CHAIN_STYLES[attributes.integer(`app:flow_${name}Style`, -1)];
    return style && { style, bias: attributes.float(`app:flow_${name}Bias`, 0.5) };
  };
  const bias = attributes.float(`app:flow_${axis}Bias`, 0.5);
  return {
    gap: attributes.pixelSize(`app:flow_${axis}Gap`, 0),
    packing: readPacking(axis) ?? { style: 'spread', bias },
    firstLine: readPacking(`first${capitalised}`),
    lastLine: readPacking(`last${capitalised}`),
    alignment: ALIGNMENTS[attributes.integer(`app:flow_${axis}Align`, -1)] ?? 'center',
  };
}

/** Unlike other views, a flow lets one side's padding overrule `android:padding`, and knows no axis paddings. */
function readPadding(attributes: Attributes, rtl: boolean): Edges {
  const all = attributes.pixelSize('android:padding', 0);
  const side = (name: string): number => attributes.pixelSize(`android:padding${name}`, all);
  const [start, end] = [side('Start'), side('End')];
  const relative = rtl ? [end, start] : [start, end];
  const [left, right] = start > 0 || end > 0 ? relative : [side('Left'), side('Right')];
  return { left, top: side('Top'), right, bottom: side('Bottom') };
}
