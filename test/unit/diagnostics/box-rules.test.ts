import { describe, test } from 'vitest';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { checkFix, checkRule } from '../../support/rules.js';

const size = (width: string, height = width) =>
  `android:layout_width="${width}" android:layout_height="${height}"`;
const WRAP = size('wrap_content');
const FILL = size('match_parent');
const LONG = `android:text="${'Your parcel is waiting next door. '.repeat(4)}"`;
const PICTURE = 'android:src="@android:color/black"';

const group = (tag: string, own: string, children: string) =>
  `<${tag} ${own}>\n${children}\n</${tag}>`;
const frame = (children: string, own = FILL) => group('FrameLayout', own, children);
const row = (children: string) =>
  group('LinearLayout', size('match_parent', 'wrap_content'), children);

describe('OutOfBounds', () => {
  const wide = (more = '') => `<Button ${size('500dp', '48dp')} android:text="Go" ${more}/>`;

  test('names the screen and the pixels, and not what is inside the view', () => {
    checkRule(
      'OutOfBounds',
      frame(
        `
      <FrameLayout ${size('500dp', '48dp')}>
       ^^^^^^^^^^^ On a 320 × 533dp screen (font scale 1.3, en-US) this view reaches 180dp (270px) past the right edge
        ${wide()}
      </FrameLayout>`,
      ),
      { device: STANDARD_DEVICES.small },
    );
  });

  test('counts the siblings after the third', () => {
    const marked = `${wide()}\n ^\n`;
    checkRule('OutOfBounds', row(`${marked}${marked}${wide()}\n ^ 2 more\n${wide()}${wide()}`));
  });

  test.each([
    ['a scrolling parent', group('HorizontalScrollView', FILL, row(wide()))],
    ['a parent that does not clip', frame(wide(), `${FILL} android:clipChildren="false"`)],
    ['a translated view', frame(wide('android:translationX="-90dp"'))],
    ['a spacer', frame(`<Space ${size('500dp')} />`)],
    ['a parent of unknown class', group('com.example.Pager', FILL, wide())],
    ['a sibling of unknown size', row(`<com.example.Badge ${WRAP} />${wide()}`)],
    ['a merge', group('merge', '', wide())],
    [
      'padding pulled out by a margin',
      frame(
        `<ImageView ${size('48dp')} ${PICTURE} android:padding="12dp" android:layout_marginTop="-12dp" />`,
      ),
    ],
  ])('is silent on %s', (_, xml) => checkRule('OutOfBounds', xml));

  test('is silent on a device that takes another variant', () => {
    const files = { 'res/layout-port/main.xml': frame('') };
    checkRule('OutOfBounds', frame(wide()), { files });
  });

  test("keeps a grid's text to its column", () => {
    const grid = (more: string) =>
      group('GridLayout', FILL, `<Button /><TextView ${LONG}${more} />`);
    checkFix(
      'OutOfBounds',
      'room that is left',
      grid(''),
      grid(' android:layout_width="0dp" android:layout_columnWeight="1"'),
    );
  });
});

describe('SqueezedOut', () => {
  const message = `<TextView android:id="@+id/message" ${WRAP} ${LONG} />`;
  const button = `<Button ${WRAP} android:text="Undo" />`;

  test('names the sibling that took the room', () => {
    checkRule(
      'SqueezedOut',
      row(
        `${message}\n${button}\n ^^^^^^ no width for its content: @id/message takes 411.4dp (1080px)`,
      ),
    );
  });

  test.each([
    ['an empty text', row(`${message}<TextView ${WRAP} />`)],
    [
      'a zero that nothing grows',
      row(`${message}<Button ${size('0dp', '48dp')} android:text="Undo" />`),
    ],
    [
      "a list's empty state",
      row(
        `<ListView ${FILL} /><TextView android:id="@android:id/empty" ${FILL} android:text="None" />`,
      ),
    ],
  ])('is silent on %s', (_, xml) => checkRule('SqueezedOut', xml));

  test('gives the sibling a weight', () => {
    const weighted = message
      .replace('wrap_content', '0dp')
      .replace(' />', ' android:layout_weight="1" />');
    checkFix('SqueezedOut', '@id/message', row(message + button), row(weighted + button));
  });
});

describe('TextClipped', () => {
  const label = (more: string, height = '22dp') =>
    `<TextView ${size('match_parent', height)} android:textSize="16sp" ${more} />`;

  test('depends on the font scale', () => {
    const text = label('android:text="Delivery"');
    checkRule('TextClipped', frame(text));
    checkRule('TextClipped', frame(`${text}\n ^^^^^^^^ but the view has 22dp (33px)`), {
      device: STANDARD_DEVICES.small,
    });
  });

  test.each([
    ['a line limit', label(`${LONG} android:maxLines="1"`)],
    ['blank lines at the end', label('android:text="Delivery\\n\\n"')],
    ['a field', label(LONG).replace('TextView', 'EditText')],
    ['a size from a binding', label(`${LONG} android:minHeight="@{tall}"`)],
  ])('is silent on %s', (_, xml) => checkRule('TextClipped', frame(xml)));

  test('lets the view grow from its old size, or asks for an ellipsis', () => {
    const clipped = frame(label(LONG));
    checkFix(
      'TextClipped',
      'follow the text',
      clipped,
      frame(label(`${LONG} android:minHeight="22dp"`, 'wrap_content')),
    );
    checkFix(
      'TextClipped',
      'ellipsis',
      clipped,
      frame(label(`${LONG} android:maxLines="1" android:ellipsize="end"`)),
    );
  });
});

describe('TextOverlap', () => {
  const text = (more = '') => `<TextView ${WRAP} android:text="Sender name" ${more}/>`;
  const icon = (more = '') => `<ImageView ${size('24dp')} ${PICTURE} ${more}/>`;

  test('marks what is drawn over a text', () => {
    checkRule(
      'TextOverlap',
      frame(
        `${text('android:id="@+id/sender"')}\n${icon()}\n ^ covers the text of @id/sender, over 24dp`,
      ),
    );
  });

  test('looks inside a sibling', () => {
    checkRule(
      'TextOverlap',
      frame(
        `${text()}\n<FrameLayout ${WRAP}>${icon('android:id="@+id/star"')}</FrameLayout>\n ^ @id/star, inside this view, covers`,
      ),
    );
  });

  test('marks a text that runs into an icon', () => {
    checkRule(
      'TextOverlap',
      frame(`${icon()}\n${text()}\n ^ has text that runs into the ImageView on line 2`),
    );
  });

  test.each([
    ['a caption', `<ImageView ${FILL} ${PICTURE} />${text()}`],
    [
      'a caption raised above a later picture',
      `${text('android:elevation="2dp"')}<ImageView ${FILL} ${PICTURE} />`,
    ],
    [
      'boxes that meet where there are no glyphs',
      `<TextView ${FILL} android:text="Inbox" />${icon('android:layout_gravity="end"')}`,
    ],
    ['a scrim', `${text()}<View ${FILL} android:background="#40000000" />`],
    [
      'a view that is shown at design time only',
      text() + icon('android:visibility="gone" tools:visibility="visible"'),
    ],
    [
      'alternatives that code chooses from',
      text('android:id="@+id/a"') + text('android:id="@+id/b"'),
    ],
  ])('is silent on %s', (_, children) => checkRule('TextOverlap', frame(children)));
});

describe('TouchTargetSize', () => {
  const button = (width: string, height: string) =>
    `<ImageButton ${size(width, height)} ${PICTURE} />`;

  test('marks only what can be clicked', () => {
    checkRule(
      'TouchTargetSize',
      row(
        `${button('24dp', '48dp')}\n ^ only 24dp × 48dp\n${button('48dp', '48dp')}<ImageView ${size('24dp')} ${PICTURE} /><CheckBox ${WRAP} android:text="On" />`,
      ),
    );
  });

  test('enlarges the side that is short', () => {
    checkFix(
      'TouchTargetSize',
      'Enlarge',
      row(button('24dp', '60dp')),
      row(button('48dp', '60dp')),
    );
  });
});

describe('what only code can settle', () => {
  const column = (children: string) =>
    group('LinearLayout', `${FILL} android:orientation="vertical"`, children);
  const toggled = `<Button ${size('250dp', '48dp')} android:visibility="gone" tools:visibility="visible"/>`;
  const square = `<com.example.Square ${FILL}/>`;
  const files = {
    'java/com/example/Square.java':
      'package com.example; class Square extends android.widget.ImageView { protected void onMeasure(int w, int h) {} }',
  };

  test('one view shown for the preview can push another out, but two may take turns', () => {
    checkRule(
      'OutOfBounds',
      row(`${toggled}\n<Button ${size('250dp', '48dp')}/>\n ^ past the right`),
    );
    checkRule('OutOfBounds', row(toggled + toggled));
  });

  test('a class that measures itself may leave room, or grow from zero', () => {
    checkRule(
      'SqueezedOut',
      column(`${frame(square, WRAP)}<TextView ${WRAP} android:text="Title"/>`),
      { files },
    );
    checkRule('Suspicious0dp', frame(`<com.example.Square ${size('match_parent', '0dp')}/>`), {
      files,
    });
  });

  test('a pager takes turns with its empty state', () => {
    const empty = `<TextView android:id="@+id/empty" ${FILL} android:text="Nothing yet"/>`;
    checkRule('SqueezedOut', column(`<androidx.viewpager2.widget.ViewPager2 ${FILL}/>${empty}`));
  });
});

test('the blank round a text or an icon may be cut or entered', () => {
  const text = (top: string) =>
    `<TextView ${WRAP} android:layout_marginTop="${top}" android:text="30"/>`;
  const line = (height: string) => `<TextView ${size('99dp', height)} android:text="30"/>`;
  checkRule('OutOfBounds', frame(line('22dp'), size('99dp', '20dp')));
  checkRule('OutOfBounds', frame(`${line('30dp')}\n ^ past the bottom`, size('99dp', '20dp')));
  const icon = `<ImageView ${size('48dp')} ${PICTURE}/>`;
  checkRule('TextOverlap', frame(icon + text('41dp')));
  checkRule('TextOverlap', frame(`${icon}\n${text('36dp')}\n ^ runs into`));
});

describe('a child that GridLayout sends off the screen', () => {
  const grid = (weighted: string) =>
    group('GridLayout', `${FILL} android:columnCount="2"`, `${weighted}\n${'<Button/>'.repeat(3)}`);
  const weighted = (more = '') => `<Button android:layout_columnWeight="1"${more}/>`;

  test('is told the cause, not the distance', () => {
    checkRule(
      'OutOfBounds',
      grid(`${weighted()}\n ^ a weighted child with no gravity shares column 0`),
    );
  });

  test('comes back with a gravity', () => {
    const cured = grid(weighted(' android:layout_gravity="fill_horizontal"'));
    checkFix('OutOfBounds', 'fill_horizontal', grid(weighted()), cured);
  });
});
