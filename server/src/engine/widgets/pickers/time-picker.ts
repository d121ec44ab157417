import { FrameLayout } from '../../containers/frame-layout.js';
import { type Box, boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import type { AttributeValues } from '../../core/context.js';
import { defaultSize, type MeasureSpec, unspecified } from '../../core/measure-spec.js';
import { addParts, android, dimension, forwarded, type PartTree } from '../parts.js';
import { wheel } from './number-picker.js';

/** `timePickerMode` and `datePickerMode`. */
export const SPINNER_MODE = 1;

/** The picture always shows ten past ten. */
const HOUR = 10;

const DIMENSION = '@android:dimen/timepicker_';
const APPEARANCE = '@android:style/TextAppearance.Material.TimePicker.';

const WHEELS: PartTree = [
  'LinearLayout',
  android({ layout_gravity: 'center_horizontal', paddingStart: '8dp', paddingEnd: '8dp' }),
  [
    'LinearLayout',
    android({ layoutDirection: 'ltr', paddingHorizontal: '8dp' }),
    wheel(['9', '10', '11'], { layout_marginVertical: '16dp' }),
    [
      'TextView',
      android({ text: ':', layout_gravity: 'center_vertical', layout_marginHorizontal: '6dp' }),
    ],
    wheel(['09', '10', '11'], { layout_marginVertical: '16dp' }),
  ],
  wheel(['', 'AM', 'PM'], { layout_marginVertical: '16dp', layout_marginHorizontal: '8dp' }),
];

const KEYBOARD_BUTTON: PartTree = [
  'ImageView',
  android({
    src: '@android:drawable/btn_keyboard_key_material',
    tint: '?android:attr/colorControlNormal',
    padding: '12dp',
    layout_marginHorizontal: '12dp',
  }),
];

/** A header with the time above a dial, or beside it in landscape; or three wheels. */
export class TimePicker extends FrameLayout {
  override onFinishInflate(): void {
    const { attributes, context } = this;
    if (attributes.integer('android:timePickerMode', SPINNER_MODE) === SPINNER_MODE) {
      addParts(this, WHEELS);
      this.approximate = "A TimePicker's wheels follow the device's time format.";
    } else if (context.device.width > context.device.height) {
      const header = this.header({
        orientation: 'vertical',
        layout_height: 'match_parent',
        paddingHorizontal: '?android:attr/dialogPreferredPadding',
      });
      const dial = this.dial(`${DIMENSION}radial_picker_dimen`);
      const column: PartTree = [
        'LinearLayout',
        android({ orientation: 'vertical' }),
        dial,
        KEYBOARD_BUTTON,
      ];
      addParts(this, ['LinearLayout', android({ layout_width: 'match_parent' }), header, column]);
    } else {
      const header = this.header({
        layout_width: 'match_parent',
        layout_height: `${DIMENSION}header_height`,
      });
      const column = android({ orientation: 'vertical', layout_width: 'match_parent' });
      addParts(this, ['LinearLayout', column, header, this.dial('wrap_content'), KEYBOARD_BUTTON]);
    }
  }

  private header(values: AttributeValues): PartTree {
    const { attributes } = this;
    const text = (
      label: string,
      look: string,
      isCurrent: boolean,
      more?: AttributeValues,
    ): PartTree => [
      'TextView',
      android({
        text: label,
        textAppearance: APPEARANCE + look,
        textColor: '?android:attr/textColorPrimaryInverse',
        alpha: isCurrent ? '1' : '0.7',
        ...more,
      }),
    ];
    const digits = {
      singleLine: 'true',
      background: '@android:drawable/time_picker_editable_background',
    };
    const half = { includeFontPadding: 'false', paddingHorizontal: '8dp', paddingVertical: '4dp' };
    return [
      'LinearLayout',
      {
        ...android({ ...values, gravity: 'center', baselineAligned: 'false' }),
        ...forwarded(attributes, { 'android:background': 'android:headerBackground' }),
      },
      [
        'LinearLayout',
        android({ layoutDirection: 'ltr' }),
        text(String(HOUR), 'TimeLabel', true, digits),
        text(':', 'TimeLabel', false),
        text('10', 'TimeLabel', false, digits),
      ],
      [
        'LinearLayout',
        android({ orientation: 'vertical' }),
        text('AM', 'AmPmLabel', true, half),
        text('PM', 'AmPmLabel', false, half),
      ],
    ];
  }

  private dial(width: string): PartTree {
    const colors = ['android:numbersBackgroundColor', 'android:numbersSelectorColor'];
    const hours = Array.from({ length: 12 }, (_, index): PartTree => {
      const color = index + 1 === HOUR ? 'textColorPrimaryInverse' : 'textColorPrimary';
      const look = {
        textSize: `${DIMENSION}text_size_normal`,
        textColor: `?android:attr/${color}`,
      };
      return ['TextView', android({ ...look, text: String(index + 1) })];
    });
    return [
      'android.widget.RadialTimePickerView',
      {
        ...forwarded(this.attributes, Object.fromEntries(colors.map((key) => [key, key]))),
        ...android({
          layout_width: width,
          layout_height: `${DIMENSION}radial_picker_dimen`,
          layout_marginTop: `${DIMENSION}radial_picker_top_margin`,
          layout_marginHorizontal: `${DIMENSION}radial_picker_horizontal_margin`,
        }),
      },
      ...hours,
    ];
  }
}

/** The round face of a TimePicker. Its children are the hours, from one o'clock on. */
export class TimeDial extends FrameLayout {
  override drawContent(canvas: Canvas): void {
    const { attributes } = this;
    const center = [this.width / 2, this.height / 2] as const;
    const hand = this.pointOf(HOUR);
    const color = attributes.color('android:numbersSelectorColor', 0);
    const face = attributes.color('android:numbersBackgroundColor', 0);
    canvas.oval(circle(center, Math.min(...center)), { fill: face });
    const width = dimension(this, `${DIMENSION}selector_stroke`);
    canvas.path(`M${center.join(' ')}L${hand.join(' ')}`, { stroke: { color, width } });
    canvas.oval(circle(center, dimension(this, `${DIMENSION}center_dot_radius`)), { fill: color });
    canvas.oval(circle(hand, dimension(this, `${DIMENSION}selector_radius`)), { fill: color });
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    for (const child of this.children) child.measure(unspecified(), unspecified());
    this.setMeasuredSize(defaultSize(0, widthSpec), defaultSize(0, heightSpec));
  }

  protected override onLayout(): void {
    this.children.forEach((child, index) => {
      const [x, y] = this.pointOf(index + 1);
      child.layoutAt(
        Math.round(x - child.measuredWidth / 2),
        Math.round(y - child.measuredHeight / 2),
      );
    });
  }

  private pointOf(hour: number): [number, number] {
    const inset = dimension(this, `${DIMENSION}text_inset_normal`);
    const radius = Math.min(this.width, this.height) / 2 - inset;
    const angle = (hour * Math.PI) / 6;
    return [
      Math.round(this.width / 2 + radius * Math.sin(angle)),
      Math.round(this.height / 2 - radius * Math.cos(angle)),
    ];
  }
}

export function circle([x, y]: readonly [number, number], radius: number): Box {
  return boxAt(x - radius, y - radius, 2 * radius, 2 * radius);
}
