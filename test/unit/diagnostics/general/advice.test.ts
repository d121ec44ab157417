import { test } from 'vitest';
import { checkFix, checkRule } from '../../../support/rules.js';

const size = (width: string, height: string) =>
  `android:layout_width="${width}" android:layout_height="${height}"`;
const WRAPS = size('wrap_content', 'wrap_content');
const FILLS = size('match_parent', 'match_parent');

test('UselessParent spares a wrapper that does something', () => {
  checkRule(
    'UselessParent',
    `<LinearLayout ${FILLS}>
       <FrameLayout ${WRAPS}><Button ${WRAPS}/></FrameLayout>
        ^^^^^^^^^^^ only wraps one Button
       <FrameLayout ${WRAPS} android:padding="1dp"><Button ${WRAPS}/></FrameLayout>
       <FrameLayout ${FILLS}><Button ${WRAPS}/></FrameLayout>
       <FrameLayout ${FILLS}><Button ${FILLS} android:layout_margin="1dp"/></FrameLayout>
     </LinearLayout>`,
  );
});

test('UselessLeaf tells a spacer from an idle layout, and spares a place that code fills', () => {
  checkRule(
    'UselessLeaf',
    `<LinearLayout ${FILLS}>
       <FrameLayout ${WRAPS}/>
        ^^^^^^^^^^^ Remove it
       <FrameLayout ${WRAPS} android:id="@+id/content"/>
       <FrameLayout ${WRAPS} android:layout_weight="1"/>
        ^^^^^^^^^^^ Use a Space
     </LinearLayout>`,
  );
});

test('PxUsage spares a hairline, and offers the size that the preview has', () => {
  checkRule('PxUsage', '<View android:minWidth="1px" android:minHeight="0px"/>');
  checkFix('PxUsage', '16dp', '<View android:padding="42px"/>', '<View android:padding="16dp"/>');
});

test('HardcodedText marks only words that people read', () => {
  checkRule(
    'HardcodedText',
    `<EditText android:text="12:30" android:tag="row" tools:text="Sample"
       android:hint="Name"/>
                     ^^^^ cannot be translated`,
  );
});

test('ContentDescription accepts each way of saying that an image needs none', () => {
  checkRule(
    'ContentDescription',
    `<FrameLayout>
       <ImageButton/>
        ^^^^^^^^^^^ Add android:contentDescription.
       <ImageView android:contentDescription="@null"/>
       <ImageView android:importantForAccessibility="no"/>
       <FrameLayout android:importantForAccessibility="noHideDescendants"><ImageView/></FrameLayout>
     </FrameLayout>`,
  );
});

test('RtlHardcoded changes both sides at once, and keeps them for old versions', () => {
  const view = (more: string) => `<merge><View ${more}/></merge>`;
  const absolute = 'android:layout_marginLeft="1dp" android:layout_marginRight="2dp"';
  const relative = 'android:layout_marginStart="1dp" android:layout_marginEnd="2dp"';
  checkFix('RtlHardcoded', 'Change', view(absolute), view(relative));
  checkFix('RtlHardcoded', 'Add', view(absolute), view(`${absolute} ${relative}`), { minSdk: 16 });
  checkRule('RtlHardcoded', view('android:paddingLeft="1dp" android:paddingRight="1dp"'));
});
