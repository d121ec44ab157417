import { FrameLayout } from '../../containers/frame-layout.js';
import { addParts, android, forwarded, type PartTree } from '../parts.js';
import { wheel } from './number-picker.js';
import { SPINNER_MODE } from './time-picker.js';

const APPEARANCE = '@android:style/TextAppearance.Material.DatePicker.';
const WHEEL_MARGINS = {
  layout_marginVertical: '16dp',
  layout_marginStart: '8dp',
  layout_marginEnd: '8dp',
};

const WHEELS: readonly PartTree[] = [
  wheel(['May', 'Jun', 'Jul'], WHEEL_MARGINS),
  wheel(['17', '18', '19'], WHEEL_MARGINS),
  wheel(['2024', '2025', '2026'], { ...WHEEL_MARGINS, layout_marginEnd: '16dp' }),
];

const SMALL_CALENDAR: PartTree = [
  'CalendarView',
  android({
    layout_width: '245dp',
    layout_height: '280dp',
    layout_weight: '1',
    layout_marginHorizontal: '16dp',
  }),
];

/** A header with the date above a calendar, or beside it in landscape; or three wheels. */
export class DatePicker extends FrameLayout {
  override onFinishInflate(): void {
    const { attributes, context } = this;
    if (attributes.integer('android:datePickerMode', SPINNER_MODE) === SPINNER_MODE) {
      addParts(this, [
        'LinearLayout',
        android({ gravity: 'center', layout_gravity: 'center_horizontal' }),
        ...(attributes.boolean('android:spinnersShown', true) ? WHEELS : []),
        ...(attributes.boolean('android:calendarViewShown', true) ? [SMALL_CALENDAR] : []),
      ]);
      this.approximate = "A DatePicker's wheels follow the device's date format.";
      return;
    }
    const isWide = context.device.width > context.device.height;
    const column = android({ orientation: isWide ? 'horizontal' : 'vertical' });
    addParts(this, ['LinearLayout', column, this.header(isWide), ['CalendarView', {}]]);
  }

  private header(isWide: boolean): PartTree {
    const label = (text: string, look: string, alpha: string): PartTree => [
      'TextView',
      android({
        text,
        alpha,
        textAppearance: APPEARANCE + look,
        textColor: '?android:attr/textColorPrimaryInverse',
        includeFontPadding: 'false',
      }),
    ];
    return [
      'LinearLayout',
      {
        ...forwarded(this.attributes, { 'android:background': 'android:headerBackground' }),
        ...android({
          orientation: 'vertical',
          layout_width: isWide ? '168dp' : 'match_parent',
          layout_height: isWide ? 'match_parent' : 'wrap_content',
          paddingTop: '16dp',
          paddingBottom: '18dp',
          paddingHorizontal: '?android:attr/dialogPreferredPadding',
        }),
      },
      label('2025', 'YearLabel', '0.7'),
      label('Wed, Jun 18', 'DateLabel', '1'),
    ];
  }
}
