import { describe, expect, test } from 'vitest';
import { ViewGroup } from '../../../server/src/engine/core/view-group.js';
import type { View } from '../../../server/src/engine/core/view.js';
import { analyze, boxesOf } from '../../support/project.js';

const theme = 'Theme.Material3.Light.NoActionBar';
const FILL = 'android:layout_width="match_parent" android:layout_height="match_parent"';
const SMALL = 'android:layout_width="100px" android:layout_height="100px"';
const COORDINATOR = 'androidx.coordinatorlayout.widget.CoordinatorLayout';
const TABS = 'com.google.android.material.tabs.TabLayout';

function textsIn(view: View): string[] {
  if (view instanceof ViewGroup) return (view as ViewGroup).children.flatMap(textsIn);
  return view.attributes.string('android:text') ?? [];
}

describe('DrawerLayout', () => {
  const xml = `
    <androidx.drawerlayout.widget.DrawerLayout ${FILL} tools:openDrawer="start">
      <View ${FILL}/>
      <View android:id="@+id/drawer" ${SMALL} android:layout_gravity="start"/>
    </androidx.drawerlayout.widget.DrawerLayout>`;

  test('opens the drawer that tools:openDrawer names, at design time only', () => {
    expect(boxesOf(xml, { theme }).drawer).toEqual([0, 0, 100, 100]);
    expect(boxesOf(xml, { theme, runtime: true }).drawer).toEqual([-100, 0, 0, 100]);
  });

  test('leaves a drawer on the other edge closed', () => {
    const other = xml.replace('openDrawer="start"', 'openDrawer="end"');
    expect(boxesOf(other, { theme }).drawer).toEqual([-100, 0, 0, 100]);
  });
});

describe.each(['androidx.fragment.app.FragmentContainerView', 'fragment'])('%s', (tag) => {
  const xml = `<${tag} android:id="@+id/host" ${FILL} android:name="a.Host" app:navGraph="@navigation/main"/>`;
  const files = {
    'res/navigation/main.xml': `
      <navigation app:startDestination="@id/inner">
        <fragment android:id="@+id/other" tools:layout="@layout/other"/>
        <include app:graph="@navigation/inner"/>
      </navigation>`,
    'res/navigation/inner.xml': `
      <navigation android:id="@+id/inner" app:startDestination="@id/home">
        <fragment android:id="@+id/home" tools:layout="@layout/home"/>
      </navigation>`,
    'res/layout/home.xml': `<View android:id="@+id/shown" ${SMALL}/>`,
    'res/layout/other.xml': `<View android:id="@+id/hidden" ${SMALL}/>`,
  };

  test('shows the start destination of its graph, at design time only', () => {
    expect(Object.keys(boxesOf(xml, { theme, files }))).toEqual(['host', 'shown']);
    expect(Object.keys(boxesOf(xml, { theme, files, runtime: true }))).toEqual(['host']);
  });

  test('stays empty for a graph that includes itself', () => {
    const circle = `
      <navigation android:id="@+id/main" app:startDestination="@id/main">
        <include app:graph="@navigation/main"/>
      </navigation>`;
    const boxes = boxesOf(xml, { theme, files: { 'res/navigation/main.xml': circle } });
    expect(Object.keys(boxes)).toEqual(['host']);
  });
});

describe('TabLayout', () => {
  test('has sample tabs at design time only', () => {
    const labels = (runtime: boolean) =>
      textsIn(analyze(`<${TABS} ${FILL}/>`, { theme, runtime }).layout.screen);
    expect(labels(false)).toEqual(['Tab 1', 'Tab 2', 'Tab 3']);
    expect(labels(true)).toEqual([]);
  });

  test('keeps a label that looks like a reference as text', () => {
    const xml = `<${TABS} ${FILL}><com.google.android.material.tabs.TabItem android:text="\\@string/ok"/></${TABS}>`;
    expect(textsIn(analyze(xml, { theme }).layout.screen)).toEqual(['@string/ok']);
  });
});

describe('CoordinatorLayout', () => {
  const holding = (children: string) => `<${COORDINATOR} ${FILL}>${children}</${COORDINATOR}>`;

  test("marks a child with the app's own behaviour as approximate, and guesses from its name", () => {
    const sheet = (behavior: string) =>
      analyze(holding(`<View ${SMALL} app:layout_behavior="${behavior}"/>`), { theme }).layout
        .views[1];
    const [own, known] = [
      sheet('my.LessonBottomSheetBehavior'),
      sheet('@string/bottom_sheet_behavior'),
    ];
    expect(own.approximate).toContain('LessonBottomSheetBehavior');
    expect(known.approximate).toBeUndefined();
    expect(own.frame).toEqual(known.frame);
    expect(own.top).toBeGreaterThan(0);
  });

  test('places every child despite anchors that are missing or form a cycle', () => {
    const { layout } = analyze(
      holding(`
        <View android:id="@+id/a" ${SMALL} app:layout_anchor="@id/b"/>
        <View android:id="@+id/b" ${SMALL} app:layout_anchor="@id/a"/>
        <View android:id="@+id/c" ${SMALL} app:layout_anchor="@id/c"/>
        <View ${SMALL} app:layout_anchor="@+id/nowhere"/>`),
      { theme },
    );
    expect(layout.views.slice(1).map(({ width }) => width)).toEqual([100, 100, 100, 100]);
  });
});

describe('SlidingPaneLayout', () => {
  const panes = (width: number) =>
    boxesOf(
      `
      <androidx.slidingpanelayout.widget.SlidingPaneLayout ${FILL}>
        <View android:id="@+id/list" android:layout_width="${width}px" android:layout_height="match_parent"/>
        <View android:id="@+id/detail" android:layout_width="${width}px" android:layout_height="match_parent" android:layout_weight="1"/>
      </androidx.slidingpanelayout.widget.SlidingPaneLayout>`,
      { theme },
    );

  test('gives spare width to the weighted pane', () => {
    expect(panes(400)).toMatchObject({ list: [0, 0, 400, 2400], detail: [400, 0, 1080, 2400] });
  });

  test('shows the first pane alone where both do not fit', () => {
    expect(panes(700)).toMatchObject({ list: [0, 0, 1080, 2400], detail: [1080, 0, 2160, 2400] });
  });
});
