import { expect, test } from 'vitest';
import type { ViewGroup } from '../../../server/src/engine/core/view-group.js';
import type { TextView } from '../../../server/src/engine/widgets/text/text-view.js';
import type { Toolbar } from '../../../server/src/engine/widgets/toolbar/toolbar.js';
import { analyze, sized, values } from '../../support/project.js';

const item = (title: string, more = '') =>
  `<item android:title="${title}" app:showAsAction="always" ${more}/>`;
const files = {
  'res/values/strings.xml': values('<string name="handle">\\@string/handle \\\\n</string>'),
  'res/menu/search.xml': `<menu>${item('Find', 'app:actionViewClass="androidx.appcompat.widget.SearchView"')}</menu>`,
  'res/menu/bar.xml': `<menu>${item('Last', 'android:orderInCategory="5"')}<group android:visible="false">${item('Hidden')}</group>${item('First')}</menu>`,
};

function toolbar(attributes: string, runtime = false) {
  const xml = `<com.google.android.material.appbar.MaterialToolbar ${sized('match_parent', 'wrap_content')} ${attributes}/>`;
  const theme = 'Theme.Material3.Light.NoActionBar';
  return analyze(xml, { files, theme, runtime }).layout.views[0] as Toolbar;
}

test('a title stays text, whatever it looks like', () => {
  const title = toolbar('app:title="@string/handle"').titleView as TextView;
  expect(title.content.text).toBe('@string/handle \\n');
});

test('a centred title has as much room on either side', () => {
  const { left, width } = toolbar('app:title="Inbox" app:titleCentered="true"').titleView!;
  expect(Math.abs(1080 - 2 * left - width)).toBeLessThanOrEqual(1);
});

test('a search action shows its button', () => {
  const [search] = (toolbar('app:menu="@menu/search"').menuView as ViewGroup).children;
  expect((search as ViewGroup).children).toHaveLength(1);
  expect(search.width).toBeGreaterThanOrEqual(126);
});

test('tools:menu shows the visible items in their order, at design time only', () => {
  const buttons = (toolbar('tools:menu="@menu/bar"').menuView as ViewGroup).children as TextView[];
  expect(buttons.map(({ content }) => content.text.toLowerCase())).toEqual(['first', 'last']);
  expect(toolbar('tools:menu="@menu/bar"', true).menuView).toBeUndefined();
});
