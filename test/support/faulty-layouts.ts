// Random layouts full of the mistakes that people make, in the ways that people format them.
import fc from 'fast-check';
import { NAMESPACE_URIS } from '../../server/src/xml/namespaces.js';

export const RESOURCES = {
  'res/values/strings.xml': '<resources>\n    <string name="title">Orders</string>\n</resources>\n',
  'res/values/dimens.xml': '<resources><dimen name="gap">8dp</dimen></resources>',
  'res/values/colors.xml': '<resources/>',
  'res/layout/part.xml': '<TextView android:layout_width="9dp" android:layout_height="9dp"/>',
  'res/layout/unsized.xml': '<TextView/>',
};

const GROUPS = [
  ...'FrameLayout LinearLayout RelativeLayout GridLayout TableLayout TableRow ScrollView'.split(
    ' ',
  ),
  ...'LinearLayout AbsoluteLayout ListView Linearlayout ConstraintLayout merge TextView'.split(' '),
  'androidx.constraintlayout.widget.ConstraintLayout',
  'androidx.gridlayout.widget.GridLayout',
  'androidx.percentlayout.widget.PercentFrameLayout',
  'androidx.percentlayout.widget.PercentRelativeLayout',
];
const LEAVES = 'TextView TextView Button ImageView View FrameLayout Textview include'.split(' ');
const SIZES =
  'wrap_content wrap_content match_parent match_parent fill_parent 0dp 48dp 900dp 48 40px';
const ATTRIBUTES = Object.entries({
  'android:id': '@+id/a @+id/a @+id/b @+id/c @id/unseen b @+id/1st',
  'android:text':
    "Send Don't&#32;save &lt;b&gt;&amp; @string/title @string/titel @string/new_one ?help",
  'android:textSize': '14dp 9sp 14 20px @empty',
  'android:textColour': '#F00',
  'android:textColor': 'FF0000 @color/accent @color/white ?attr/colourPrimary',
  'android:background': '@drawable/card @android:color/red ?attr/colorPrimary',
  'android:padding': '4 4DP @dimen/gaps @dimen/wide @attr/actionBarSize @string/title',
  'android:paddingLeft': '4dp',
  'android:paddingHorizontal': '4dp',
  'android:gravity': 'left centre top,end',
  'android:orientation': 'vertical vertical horizontal Vertical',
  'android:weightSum': '1 5',
  'android:columnCount': '1 2',
  'android:layout_margin': '4dp',
  'android:layout_marginLeft': '8dp',
  'android:layout_marginTop': '8dp',
  'android:layout_weight': '1 2 1dp',
  'android:layout_gravity': 'center right|bottom',
  'android:layout_below': '@id/a @id/b @id/aa',
  'android:layout_toRightOf': '@id/a @id/c',
  'android:layout_centerInParent': 'true yes',
  'android:layout_row': '0 1 -1',
  'android:layout_column': '0 1 3',
  'android:layout_columnSpan': '2 4',
  'android:layout_columnWeight': '1',
  'android:layout_widthPercent': '50%',
  'android:layout': '@layout/part',
  'app:columnCount': '2',
  'app:layout_weight': '1',
  'app:layout_column': '2',
  'app:layout_widthPercent': '50% 120% 0.5',
  'app:layout_heightPercent': '25%',
  'app:layout_marginLeftPercent': '10%',
  'app:layout_aspectRatio': '150%',
  'app:layout_constraintTop_toTopOf': 'parent',
  'app:layout_constraintStart_toEndOf': '@id/a @id/b',
  orientation: 'vertical',
  layout_widthPercent: '50%',
}).flatMap(([key, values]) => values.split(' ').map((value) => [key, value]));

interface Node {
  tag: string;
  attributes: string[][];
  children: Node[];
}

const size = fc.option(fc.constantFrom(...SIZES.split(' ')), { freq: 8 });

function node(tags: string[], children: fc.Arbitrary<Node[]>): fc.Arbitrary<Node> {
  const others = fc.uniqueArray(fc.constantFrom(...ATTRIBUTES), {
    selector: ([key]) => key,
    maxLength: 4,
  });
  const layout = fc.constantFrom('@layout/part', '@layout/unsized', 'part', '@layout/later', null);
  return fc
    .tuple(fc.constantFrom(...tags), size, size, others, layout, children)
    .map(([tag, width, height, rest, included, inner]) => {
      const attributes = [
        ['layout', tag === 'include' ? included : null],
        ['android:layout_width', width],
        ['android:layout_height', height],
        ...rest,
      ].filter((pair): pair is string[] => pair[1] !== null);
      return { tag, attributes, children: inner };
    });
}

function group(depth: number): fc.Arbitrary<Node> {
  const leaf = node(LEAVES, fc.constant([]));
  const child = depth > 0 ? fc.oneof(leaf, leaf, group(depth - 1)) : leaf;
  return node(GROUPS, fc.array(child, { minLength: 1, maxLength: 3 }));
}

const formatting = fc.record({
  lineEnd: fc.constantFrom('\n', '\r\n'),
  indent: fc.constantFrom('    ', '\t'),
  spreadsAttributes: fc.boolean(),
  quote: fc.constantFrom('"', "'"),
  appPrefix: fc.constantFrom('app', 'custom'),
});

export const faultyLayouts = fc.tuple(group(2), formatting).map(([root, format]) => {
  const { lineEnd, indent, spreadsAttributes, quote, appPrefix } = format;
  const write = ({ tag, attributes, children }: Node, margin: string): string => {
    const gap = spreadsAttributes ? lineEnd + margin + indent : ' ';
    const written = attributes.map(([key, value]) => {
      const safe = quote === "'" ? value.replace("'", '&apos;') : value;
      return `${gap}${key.replace(/^app/, appPrefix)}=${quote}${safe}${quote}`;
    });
    const start = `${margin}<${tag}${written.join('')}`;
    if (children.length === 0) return `${start} />`;
    const inner = children.map((child) => write(child, margin + indent));
    return [`${start}>`, ...inner, `${margin}</${tag}>`].join(lineEnd);
  };
  const usesApp = JSON.stringify(root).includes('"app:');
  const declarations = [
    ['xmlns:android', NAMESPACE_URIS.android],
    ...(usesApp ? [[`xmlns:${appPrefix}`, NAMESPACE_URIS.app]] : []),
  ];
  return write({ ...root, attributes: [...declarations, ...root.attributes] }, '');
});
