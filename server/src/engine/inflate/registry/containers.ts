import { LinearLayout } from '../../containers/linear/linear-layout.js';
import {
  HorizontalScrollView,
  NestedScrollView,
  ScrollView,
} from '../../containers/scroll-view.js';
import type { ViewKinds } from './view-kind.js';

export const CONTAINERS: ViewKinds = {
  'android.widget.HorizontalScrollView': {
    create: HorizontalScrollView,
    styleAttribute: 'android:horizontalScrollViewStyle',
  },
  'android.widget.LinearLayout': { create: LinearLayout },
  'android.widget.ScrollView': { create: ScrollView, styleAttribute: 'android:scrollViewStyle' },
  'androidx.appcompat.widget.LinearLayoutCompat': { create: LinearLayout },
  'androidx.core.widget.NestedScrollView': {
    create: NestedScrollView,
    styleAttribute: 'app:nestedScrollViewStyle',
  },
};
