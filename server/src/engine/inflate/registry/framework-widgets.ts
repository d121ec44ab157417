import { AnalogClock } from '../../widgets/analog-clock.js';
import { TabWidget, ZoomControls } from '../../widgets/button-rows.js';
import { AppCompatImageView, ImageView } from '../../widgets/image/image-view.js';
import { GridView } from '../../widgets/lists/grid-view.js';
import { ListView } from '../../widgets/lists/list-view.js';
import { PagerTitleStrip } from '../../widgets/lists/pager-title-strip.js';
import { ViewPager, ViewPager2 } from '../../widgets/lists/pagers.js';
import { RecyclerView } from '../../widgets/lists/recycler-view.js';
import { AppCompatSpinner, Gallery, Spinner } from '../../widgets/lists/spinner.js';
import { CalendarView } from '../../widgets/pickers/calendar-view.js';
import { DatePicker } from '../../widgets/pickers/date-picker.js';
import { NumberPicker } from '../../widgets/pickers/number-picker.js';
import { TimeDial, TimePicker } from '../../widgets/pickers/time-picker.js';
import { ProgressBar } from '../../widgets/progress/progress-bar.js';
import { RatingBar } from '../../widgets/progress/rating-bar.js';
import { SeekBar } from '../../widgets/progress/seek-bar.js';
import { SearchView } from '../../widgets/search-view.js';
import { SlidingDrawer } from '../../widgets/sliding-drawer.js';
import { Surface, WebView } from '../../widgets/surfaces.js';
import { MaterialToolbar } from '../../widgets/toolbar/material-toolbar.js';
import { Toolbar } from '../../widgets/toolbar/toolbar.js';
import type { ViewKinds } from './view-kind.js';

const IMAGES: ViewKinds = {
  'android.widget.ImageView': { create: ImageView },
  'android.widget.ImageButton': { create: ImageView, styleAttribute: 'android:imageButtonStyle' },
  'android.widget.QuickContactBadge': { create: ImageView },
  'android.widget.ZoomButton': { create: ImageView },
  'androidx.appcompat.widget.AppCompatImageView': { create: AppCompatImageView },
  'androidx.appcompat.widget.AppCompatImageButton': {
    create: AppCompatImageView,
    styleAttribute: 'app:imageButtonStyle',
  },
};

const PROGRESS: ViewKinds = {
  'android.widget.ProgressBar': { create: ProgressBar, styleAttribute: 'android:progressBarStyle' },
  'android.widget.SeekBar': { create: SeekBar, styleAttribute: 'android:seekBarStyle' },
  'android.widget.RatingBar': { create: RatingBar, styleAttribute: 'android:ratingBarStyle' },
  'androidx.appcompat.widget.AppCompatSeekBar': {
    create: SeekBar,
    styleAttribute: 'app:seekBarStyle',
  },
  'androidx.appcompat.widget.AppCompatRatingBar': {
    create: RatingBar,
    styleAttribute: 'app:ratingBarStyle',
  },
  'androidx.core.widget.ContentLoadingProgressBar': { create: ProgressBar },
};

const TOOLBARS: ViewKinds = {
  'android.widget.Toolbar': { create: Toolbar, styleAttribute: 'android:toolbarStyle' },
  'androidx.appcompat.widget.Toolbar': { create: Toolbar, styleAttribute: 'app:toolbarStyle' },
  'com.google.android.material.appbar.MaterialToolbar': {
    create: MaterialToolbar,
    styleAttribute: 'app:toolbarStyle',
    defaultStyle: 'Widget.MaterialComponents.Toolbar',
    materialOverlay: true,
    enforces: 'AppCompat',
  },
};

const LISTS: ViewKinds = {
  'android.widget.ListView': { create: ListView, styleAttribute: 'android:listViewStyle' },
  'android.widget.ExpandableListView': {
    create: ListView,
    styleAttribute: 'android:expandableListViewStyle',
  },
  'android.widget.GridView': { create: GridView, styleAttribute: 'android:gridViewStyle' },
  'android.widget.Gallery': { create: Gallery, styleAttribute: 'android:galleryStyle' },
  'android.widget.Spinner': { create: Spinner, styleAttribute: 'android:spinnerStyle' },
  'androidx.appcompat.widget.AppCompatSpinner': {
    create: AppCompatSpinner,
    styleAttribute: 'app:spinnerStyle',
  },
  'androidx.recyclerview.widget.RecyclerView': {
    create: RecyclerView,
    styleAttribute: 'app:recyclerViewStyle',
  },
  'androidx.viewpager.widget.PagerTitleStrip': { create: PagerTitleStrip },
  'androidx.viewpager.widget.ViewPager': { create: ViewPager },
  'androidx.viewpager2.widget.ViewPager2': { create: ViewPager2 },
};

const PICKERS: ViewKinds = {
  'android.widget.CalendarView': {
    create: CalendarView,
    styleAttribute: 'android:calendarViewStyle',
  },
  'android.widget.DatePicker': { create: DatePicker, styleAttribute: 'android:datePickerStyle' },
  'android.widget.NumberPicker': {
    create: NumberPicker,
    styleAttribute: 'android:numberPickerStyle',
  },
  'android.widget.RadialTimePickerView': { create: TimeDial },
  'android.widget.TimePicker': { create: TimePicker, styleAttribute: 'android:timePickerStyle' },
};

const OTHERS: ViewKinds = {
  'android.view.SurfaceView': { create: Surface },
  'android.view.TextureView': { create: Surface },
  'android.webkit.WebView': { create: WebView, styleAttribute: 'android:webViewStyle' },
  'android.widget.AdapterViewAnimator': { create: Surface },
  'android.widget.AnalogClock': { create: AnalogClock },
  'android.widget.SearchView': { create: SearchView, styleAttribute: 'android:searchViewStyle' },
  'android.widget.SlidingDrawer': { create: SlidingDrawer },
  'android.widget.TabWidget': { create: TabWidget, styleAttribute: 'android:tabWidgetStyle' },
  'android.widget.VideoView': { create: Surface },
  'android.widget.ZoomControls': { create: ZoomControls },
  'androidx.appcompat.widget.SearchView': {
    create: SearchView,
    styleAttribute: 'app:searchViewStyle',
  },
};

export const FRAMEWORK_WIDGETS: ViewKinds = {
  ...IMAGES,
  ...PROGRESS,
  ...TOOLBARS,
  ...LISTS,
  ...PICKERS,
  ...OTHERS,
};
