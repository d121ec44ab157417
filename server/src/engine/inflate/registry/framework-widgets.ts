import { AppCompatImageView, ImageView } from '../../widgets/image/image-view.js';
import { GridView } from '../../widgets/lists/grid-view.js';
import { ListView } from '../../widgets/lists/list-view.js';
import { PagerTitleStrip } from '../../widgets/lists/pager-title-strip.js';
import { ViewPager, ViewPager2 } from '../../widgets/lists/pagers.js';
import { RecyclerView } from '../../widgets/lists/recycler-view.js';
import { AppCompatSpinner, Gallery, Spinner } from '../../widgets/lists/spinner.js';
import { ProgressBar } from '../../widgets/progress/progress-bar.js';
import { RatingBar } from '../../widgets/progress/rating-bar.js';
import { SeekBar } from '../../widgets/progress/seek-bar.js';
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

export const FRAMEWORK_WIDGETS: ViewKinds = { ...IMAGES, ...PROGRESS, ...TOOLBARS, ...LISTS };
