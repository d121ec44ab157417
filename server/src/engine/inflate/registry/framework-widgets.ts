import { AppCompatImageView, ImageView } from '../../widgets/image/image-view.js';
import { ProgressBar } from '../../widgets/progress/progress-bar.js';
import { RatingBar } from '../../widgets/progress/rating-bar.js';
import { SeekBar } from '../../widgets/progress/seek-bar.js';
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

export const FRAMEWORK_WIDGETS: ViewKinds = { ...IMAGES, ...PROGRESS };
