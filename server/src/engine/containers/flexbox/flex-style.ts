import type { Drawable } from '../../../resources/drawables/drawable.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, crossAxis, sizeName } from '../../core/axis.js';
import { ITEM_ALIGNMENTS, type ItemAlignment } from './flex-params.js';

const SPACINGS = ['flex_start', 'flex_end', 'center', 'space_between', 'space_around'] as const;
const JUSTIFICATIONS = [...SPACINGS, 'space_evenly'] as const;
const LINE_ALIGNMENTS = [...SPACINGS, 'stretch'] as const;

const DIRECTION = { ROW: 0, ROW_REVERSE: 1, COLUMN: 2, COLUMN_REVERSE: 3 };
const WRAP = { NONE: 0, REVERSE: 2 };
const SHOW = { BEGINNING: 1, MIDDLE: 2, END: 4 };

/** The dividers met along one axis, as the room that each takes: none where it is not shown. */
interface Dividers {
  readonly drawable: Drawable | undefined;
  readonly beginning: number;
  readonly middle: number;
  readonly end: number;
}

/** A FlexboxLayout's own attributes, with the layout direction applied. */
export interface FlexStyle {
  readonly main: Axis;
  readonly cross: Axis;
  /** Whether items, or lines, start from the right or the bottom. */
  readonly reversed: Readonly<Record<'items' | 'lines', boolean>>;
  readonly wraps: boolean;
  readonly maxLines: number;
  readonly justifyContent: (typeof JUSTIFICATIONS)[number];
  readonly alignItems: ItemAlignment;
  readonly alignContent: (typeof LINE_ALIGNMENTS)[number];
  readonly itemDividers: Dividers;
  readonly lineDividers: Dividers;
}

/** A divider is named for the way it runs, which is across the axis that it divides. */
function readDividers(attributes: Attributes, axis: Axis): Dividers {
  const name = axis === 'horizontal' ? 'Vertical' : 'Horizontal';
  const drawable =
    attributes.drawable(`app:dividerDrawable${name}`) ?? attributes.drawable('app:dividerDrawable');
  const shown =
    attributes.integer(`app:showDivider${name}`, 0) || attributes.integer('app:showDivider', 0);
  const room = (flag: number): number => (drawable && shown & flag ? drawable[sizeName(axis)] : 0);
  return {
    drawable,
    beginning: room(SHOW.BEGINNING),
    middle: room(SHOW.MIDDLE),
    end: room(SHOW.END),
  };
}

export function readFlexStyle(attributes: Attributes, rtl: boolean): FlexStyle {
  const direction = attributes.integer('app:flexDirection', DIRECTION.ROW);
  const wrap = attributes.integer('app:flexWrap', WRAP.NONE);
  const maxLines = attributes.integer('app:maxLine', -1);
  const isColumn = direction === DIRECTION.COLUMN || direction === DIRECTION.COLUMN_REVERSE;
  const isReverse = direction === DIRECTION.ROW_REVERSE || direction === DIRECTION.COLUMN_REVERSE;
  const main = isColumn ? 'vertical' : 'horizontal';
  return {
    main,
    cross: crossAxis(main),
    reversed: {
      items: isReverse !== (rtl && !isColumn),
      lines: (wrap === WRAP.REVERSE) !== (rtl && isColumn),
    },
    wraps: wrap !== WRAP.NONE,
    maxLines: maxLines === -1 ? Infinity : maxLines,
    justifyContent: JUSTIFICATIONS.at(attributes.integer('app:justifyContent', 0)) ?? 'flex_start',
    alignItems: ITEM_ALIGNMENTS[attributes.integer('app:alignItems', 0)] ?? 'flex_start',
    alignContent: LINE_ALIGNMENTS.at(attributes.integer('app:alignContent', 0)) ?? 'flex_start',
    itemDividers: readDividers(attributes, main),
    lineDividers: readDividers(attributes, crossAxis(main)),
  };
}
