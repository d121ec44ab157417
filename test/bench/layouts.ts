// The layouts that the benchmark times.
import { FILL, sized, withNamespaces, WRAP } from '../support/project.js';

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');
const onLines = (xml: string) => withNamespaces(xml).replace(/ (?=android:)/g, '\n    ');
const ROW = sized('match_parent', 'wrap_content');

/** Six views a row, in a scroll view and a column: 36 rows make 218 views. */
export function listOfRows(rows: number) {
  const row = (
    index: number,
  ) => `<LinearLayout ${ROW} android:padding="8dp" android:gravity="center_vertical" android:baselineAligned="false">
<ImageView ${sized('40dp')} android:src="@android:drawable/ic_menu_gallery" android:contentDescription="@null"/>
<LinearLayout ${sized('0dp', 'wrap_content')} android:layout_weight="1" android:orientation="vertical">
<TextView ${WRAP} android:text="Title of row ${index}" android:textSize="16sp"/>
<TextView ${WRAP} android:text="A second line that describes item number ${index}"/>
</LinearLayout>
<Button ${WRAP} android:text="Open"/>
</LinearLayout>`;
  return onLines(
    `<ScrollView ${FILL}>\n<LinearLayout ${ROW} android:orientation="vertical">\n${times(rows, row)}\n</LinearLayout>\n</ScrollView>`,
  );
}

export const LINEAR_ROWS = 36;

/** A column of rows with no text, which Yoga can lay out too: 217 views. */
export function linearRows() {
  const row = () => `<LinearLayout ${ROW} android:padding="8px"><View ${sized('40px')}/>
<LinearLayout ${sized('0dp', 'wrap_content')} android:layout_weight="1" android:orientation="vertical"><View ${sized('match_parent', '20px')}/><View ${sized('match_parent', '16px')}/></LinearLayout>
<View ${sized('80px', '36px')}/></LinearLayout>`;
  return withNamespaces(
    `<LinearLayout ${FILL} android:orientation="vertical">${times(LINEAR_ROWS, row)}</LinearLayout>`,
  );
}

export function nestedWeights(depth: number) {
  const open = (level: number) =>
    `<LinearLayout ${WRAP} android:layout_weight="1" android:orientation="${level % 2 ? 'vertical' : 'horizontal'}"><TextView ${WRAP} android:layout_weight="1" android:text="Title of row ${level}"/>`;
  return withNamespaces(times(depth, open) + '</LinearLayout>'.repeat(depth));
}

export function gridOfCells(cells: number) {
  const cell = (index: number) =>
    `<TextView android:layout_columnWeight="1" android:text="${index === 0 ? 'Title of row 0' : index}"/>`;
  return withNamespaces(
    `<GridLayout ${FILL} android:columnCount="10">${times(cells, cell)}</GridLayout>`,
  );
}

/** A project of 10,000 resource files. */
export function largeProject() {
  const files: Record<string, string> = {};
  for (let index = 0; index < 2_500; index++) {
    files[`res/layout/screen_${index}.xml`] = withNamespaces(
      `<View android:id="@+id/view_${index}" ${FILL}/>`,
    );
    files[`res/drawable/shape_${index}.xml`] = files[`res/drawable-night/shape_${index}.xml`] =
      '<shape/>';
    const folder =
      index % 50 === 0
        ? 'values'
        : `values-${String.fromCharCode(97 + (index % 25), 97 + (index % 2))}`;
    files[`res/${folder}/strings_${index}.xml`] =
      `<resources>${times(20, (line) => `<string name="s_${index}_${line}">Some words</string>`)}</resources>`;
  }
  return files;
}
