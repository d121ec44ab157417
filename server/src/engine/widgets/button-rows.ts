import { LinearLayout } from '../containers/linear/linear-layout.js';
import { addParts, android, type PartTree } from './parts.js';

const SAMPLE_TABS = ['Tab 1', 'Tab 2', 'Tab 3'];

/** The row of a TabHost's tabs, which code adds. */
export class TabWidget extends LinearLayout {
  override onFinishInflate(): void {
    if (this.children.length > 0 || !this.context.isDesignTime()) return;
    const look = {
      layout_weight: '1',
      minWidth: '80dp',
      minHeight: '48dp',
      gravity: 'center',
      textAllCaps: 'true',
      textAppearance: '?android:attr/textAppearanceButton',
    };
    addParts(
      this,
      ...SAMPLE_TABS.map((text): PartTree => ['TextView', android({ ...look, text })]),
    );
  }
}

export class ZoomControls extends LinearLayout {
  override onFinishInflate(): void {
    for (const name of ['btn_zoom_down', 'btn_zoom_up'])
      addParts(this, ['ImageView', android({ background: `@android:drawable/${name}` })]);
  }
}
