import { AbsoluteLayout } from '../../containers/absolute-layout.js';
import { LinearLayout } from '../../containers/linear/linear-layout.js';
import {
  PercentFrameLayout,
  PercentRelativeLayout,
} from '../../containers/percent/percent-layouts.js';
import { RelativeLayout } from '../../containers/relative/relative-layout.js';
import {
  HorizontalScrollView,
  NestedScrollView,
  ScrollView,
} from '../../containers/scroll-view.js';
import { TableLayout } from '../../containers/table/table-layout.js';
import { TableRow } from '../../containers/table/table-row.js';
import { ViewAnimator } from '../../containers/view-animator.js';
import { RadioGroup } from '../../widgets/radio-group.js';
import type { ViewKinds } from './view-kind.js';

export const CONTAINERS: ViewKinds = {
  'android.widget.AbsoluteLayout': { create: AbsoluteLayout },
  'android.widget.HorizontalScrollView': {
    create: HorizontalScrollView,
    styleAttribute: 'android:horizontalScrollViewStyle',
  },
  'android.widget.LinearLayout': { create: LinearLayout },
  'android.widget.RadioGroup': { create: RadioGroup },
  'android.widget.RelativeLayout': { create: RelativeLayout },
  'android.widget.ScrollView': { create: ScrollView, styleAttribute: 'android:scrollViewStyle' },
  'android.widget.TableLayout': { create: TableLayout },
  'android.widget.TableRow': { create: TableRow },
  'android.widget.ViewAnimator': { create: ViewAnimator },
  'androidx.appcompat.widget.LinearLayoutCompat': { create: LinearLayout },
  'androidx.core.widget.NestedScrollView': {
    create: NestedScrollView,
    styleAttribute: 'app:nestedScrollViewStyle',
  },
  'androidx.percentlayout.widget.PercentFrameLayout': { create: PercentFrameLayout },
  'androidx.percentlayout.widget.PercentRelativeLayout': { create: PercentRelativeLayout },
};
