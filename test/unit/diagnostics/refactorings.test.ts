import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../server/src/diagnostics/edits.js';
import { refactoringsAt } from '../../../server/src/diagnostics/refactorings/index.js';
import { analyze, NAMESPACES, projectFiles, type TestOptions } from '../../support/project.js';

const size = (width: string, height: string) =>
  `android:layout_width="${width}" android:layout_height="${height}"`;
const WRAPS = size('wrap_content', 'wrap_content');
const FILLS = size('match_parent', 'match_parent');

/** The refactorings at `$0`, each with the texts that it leaves. */
function refactor(marked: string, options: TestOptions = {}) {
  const analysis = analyze(marked.replace('$0', ''), options);
  const offset = analyze(marked, options).document.text.indexOf('$0');
  const before = projectFiles('', options.files);
  return refactoringsAt(analysis, offset).map(({ title, edits, otherFiles = [] }) => ({
    title,
    layout: applyEdits(analysis.document.text, edits).replace(` ${NAMESPACES}`, ''),
    files: Object.fromEntries(
      otherFiles.map((file) => [
        file.path,
        applyEdits(String(before[file.path] ?? ''), file.edits),
      ]),
    ),
  }));
}

describe('extracting', () => {
  test('appends a string in the formatting of its file, under a free name', () => {
    const strings = (more: string) =>
      `<resources>\r\n\t<string name="send">Post</string>${more}\r\n</resources>\r\n`;
    const files = { 'res/values/strings.xml': strings('') };
    expect(refactor('<Button android:text="$0Send"/>', { files })).toEqual([
      {
        title: 'Extract to @string/send_2',
        layout: '<Button android:text="@string/send_2"/>',
        files: {
          '/app/res/values/strings.xml': strings('\r\n\t<string name="send_2">Send</string>'),
        },
      },
    ]);
  });

  test.each([
    "Don't",
    ' two  spaces ',
    '&quot;A&quot; &amp; &lt;b&gt;',
    '\\@home',
    'a\\nb\\\\c',
    '100% 😀',
    'new',
  ])('leaves the text %s as it was', (text) => {
    const textOf = (xml: string, options?: TestOptions) =>
      analyze(xml, options).layout.views[0].attributes.string('android:text');
    const [{ layout, files }] = refactor(`<Button android:text="$0${text}"/>`);
    expect(layout).toMatch(/"@string\/(?!new")[a-z]\w*"/);
    expect(textOf(layout, { files })).toBe(textOf(`<Button android:text="${text}"/>`));
  });

  test('offers a string that already says the same', () => {
    const files = { 'res/values/a.xml': '<resources><string name="go">Send</string></resources>' };
    expect(refactor('<Button android:text="$0Send"/>', { files })[0].title).toBe('Use @string/go');
  });

  test('names a dimension after its view', () => {
    const [{ files }] = refactor(
      '<View android:id="@+id/topBar" android:layout_marginTop="$08dp"/>',
    );
    expect(files['/app/res/values/dimens.xml']).toContain(
      '<dimen name="top_bar_margin_top">8dp</dimen>',
    );
  });

  test('does not write into a broken file', () => {
    const files = { 'res/values/strings.xml': '<resources><string name="a">' };
    expect(refactor('<Button android:text="$0Send"/>', { files })).toEqual([]);
  });
});

describe('removing a wrapper', () => {
  test("hands the wrapper's parameters to its child", () => {
    const [{ layout }] = refactor(`<LinearLayout ${FILLS}>
  <$0FrameLayout ${size('0dp', '40dp')} android:layout_weight="1">
    <!-- The only action -->
    <Button
      android:layout_width="match_parent"
      android:layout_height="match_parent"/>
  </FrameLayout>
</LinearLayout>`);
    expect(layout).toBe(`<LinearLayout ${FILLS}>
  <!-- The only action -->
  <Button
    android:layout_width="0dp"
    android:layout_height="40dp"
    android:layout_weight="1"/>
</LinearLayout>`);
  });

  test("hands a root's prefixes on", () => {
    const [{ layout }] = refactor(`<$0FrameLayout ${FILLS}><View ${FILLS}/></FrameLayout>`);
    expect(layout).toBe(`<View ${FILLS}/>`);
  });

  test('is not offered if a box would move on one device alone', () => {
    const xml = `<LinearLayout ${FILLS}>
      <$0FrameLayout ${size('50dp', '9dp')}><View ${size('@dimen/side', '9dp')}/></FrameLayout>
      <View ${size('9dp', '9dp')}/>
    </LinearLayout>`;
    const side = (value: string) => `<resources><dimen name="side">${value}</dimen></resources>`;
    const files = { 'res/values/dimens.xml': side('50dp') };
    expect(refactor(xml, { files })).toHaveLength(1);
    const tablet = { 'res/values-sw600dp/dimens.xml': side('40dp') };
    expect(refactor(xml, { files: { ...files, ...tablet } })).toEqual([]);
  });

  test('is not offered around a view whose size the engine only guesses', () => {
    expect(refactor(`<$0FrameLayout ${WRAPS}><a.Chart ${WRAPS}/></FrameLayout>`)).toEqual([]);
  });
});

describe('converting a percent layout', () => {
  const percent = (kind: string, children: string, sizes = FILLS) => {
    const tag = `androidx.percentlayout.widget.Percent${kind}Layout`;
    return `<$0${tag} ${sizes}>\n  ${children}\n</${tag}>`;
  };

  test('turns percentages and rules into constraints', () => {
    const [{ layout }] = refactor(
      percent(
        'Relative',
        `<View android:id="@+id/a" app:layout_widthPercent="25%" app:layout_heightPercent="50%"/>
  <View ${size('match_parent', '10dp')} android:layout_toEndOf="@id/a" android:layout_alignParentBottom="true"/>`,
      ),
    );
    expect(layout).toMatch(/^<androidx.constraintlayout.widget.ConstraintLayout /);
    expect(layout).toContain('app:layout_constraintWidth_percent="0.25"');
    expect(layout).toContain('app:layout_constraintStart_toEndOf="@id/a"');
    expect(layout).not.toMatch(/Percent|alignParent/);
  });

  test('turns a percent margin into a guideline, and keeps a ratio', () => {
    const child =
      '<View app:layout_widthPercent="50%" app:layout_aspectRatio="200%" app:layout_marginTopPercent="10%"/>';
    const [{ layout }] = refactor(percent('Frame', child));
    expect(layout).toContain('app:layout_constraintGuide_percent="0.1"');
    expect(layout).toContain('app:layout_constraintTop_toTopOf="@id/guide_y_10"');
    expect(layout).toContain('app:layout_constraintDimensionRatio="H,2:1"');
  });

  test('is not offered when a box would move', () => {
    const children = `<View android:id="@+id/a" ${size('9dp', '9dp')}/>
      <View ${size('9dp', '9dp')} android:layout_below="@id/a" app:layout_marginTopPercent="10%"/>`;
    expect(refactor(percent('Relative', children))).toEqual([]);
  });
});
