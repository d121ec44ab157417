import { FrameLayout } from '../../containers/frame-layout.js';
import { divide } from '../../core/arithmetic.js';
import { bothSides, type Box, boxAt, insetBox, lengthOf } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { applyGravity, Gravity } from '../../core/gravity.js';
import { type MeasureSpec, resolveSize, unspecified } from '../../core/measure-spec.js';
import { addPart, android, dimension, forwarded } from '../parts.js';
import { circle } from './time-picker.js';

/** The picture always shows one month, which begins on a Sunday. */
const MONTH = { title: 'June 2025', days: 30, selected: 18 };
const WEEKDAYS = ['S', 'M', 'T', 'W', 'T', 'F', 'S'];
const WEEKS = 6;
const MATERIAL_MODE = 1;

/** Its children are the month's title, the weekdays' initials and the days. */
export class CalendarView extends FrameLayout {
  private readonly titleHeight = dimension(this, '@android:dimen/date_picker_month_height');
  private readonly weekdayHeight = dimension(this, '@android:dimen/date_picker_day_of_week_height');
  private readonly dayHeight = dimension(this, '@android:dimen/date_picker_day_height');
  private readonly side = dimension(this, '@android:dimen/day_picker_padding_horizontal');
  private readonly above = dimension(this, '@android:dimen/day_picker_padding_top');

  override onFinishInflate(): void {
    const { attributes } = this;
    const add = (text: string, look: string, isSelected = false): void => {
      addPart(this, 'TextView', {
        ...android({
          text,
          ...(isSelected && { textColor: '?android:attr/textColorPrimaryInverse' }),
        }),
        ...forwarded(attributes, { 'android:textAppearance': `android:${look}TextAppearance` }),
      });
    };
    add(MONTH.title, 'month');
    for (const initial of WEEKDAYS) add(initial, 'weekDay');
    for (let day = 1; day <= MONTH.days; day++) add(String(day), 'date', day === MONTH.selected);
    if (attributes.integer('android:calendarViewMode', 0) !== MATERIAL_MODE)
      this.approximate = 'The Holo calendar is shown as a Material one.';
  }

  override drawContent(canvas: Canvas): void {
    const { left, top, right, bottom } = this.cell(WEEKDAYS.length + MONTH.selected);
    const radius = dimension(this, '@android:dimen/date_picker_day_selector_radius');
    const fill = this.attributes.color('android:daySelectorColor', 0xff33b5e5);
    canvas.oval(circle([(left + right) / 2, (top + bottom) / 2], radius), { fill });

    const title = this.cell(0);
    const [middle, arm] = [(title.top + title.bottom) / 2, this.context.dp(5)];
    const stroke = {
      color: this.attributes.color('android:colorControlNormal', 0xff808080),
      width: this.context.dp(2),
    };
    const [back, on] = [title.left + 3 * arm, title.right - 3 * arm];
    const chevron = (x: number, turn: number): string =>
      `M${x + turn} ${middle - arm}L${x} ${middle}L${x + turn} ${middle + arm}`;
    canvas.path(chevron(back, arm) + chevron(on, -arm), { stroke });
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    for (const child of this.children) child.measure(unspecified(), unspecified());
    const week = WEEKDAYS.length * dimension(this, '@android:dimen/date_picker_day_width');
    this.setMeasuredSize(
      resolveSize(week + 2 * this.side + bothSides(this.padding, 'horizontal'), widthSpec),
      resolveSize(
        this.above + this.naturalHeight + bothSides(this.padding, 'vertical'),
        heightSpec,
      ),
    );
  }

  protected override onLayout(): void {
    this.children.forEach((child, index) => {
      const { left, top } = applyGravity(
        Gravity.CENTER,
        child.measuredWidth,
        child.measuredHeight,
        this.cell(index),
      );
      child.layoutAt(Math.round(left), Math.round(top));
    });
  }

  private get naturalHeight(): number {
    return this.titleHeight + this.weekdayHeight + WEEKS * this.dayHeight;
  }

  /** The rows shrink together where the view is too low for them. */
  private cell(index: number): Box {
    const { side, titleHeight, weekdayHeight, dayHeight } = this;
    const room = insetBox(this.contentBounds, {
      left: side,
      top: this.above,
      right: side,
      bottom: 0,
    });
    const scale = Math.min(1, lengthOf(room, 'vertical') / this.naturalHeight);
    if (index === 0) return { ...room, bottom: room.top + titleHeight * scale };
    const [row, weekday] = [divide(index - 1, WEEKDAYS.length), (index - 1) % WEEKDAYS.length];
    const width = lengthOf(room, 'horizontal') / WEEKDAYS.length;
    const top = titleHeight + (row === 0 ? 0 : weekdayHeight + (row - 1) * dayHeight);
    const left = this.rtl ? room.right - (weekday + 1) * width : room.left + weekday * width;
    return boxAt(
      left,
      room.top + top * scale,
      width,
      (row === 0 ? weekdayHeight : dayHeight) * scale,
    );
  }
}
