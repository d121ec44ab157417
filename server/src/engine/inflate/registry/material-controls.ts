import { FloatingActionButton } from '../../widgets/material/floating-action-button.js';
import { MaterialDivider } from '../../widgets/material/material-divider.js';
import {
  CircularProgressIndicator,
  LinearProgressIndicator,
} from '../../widgets/material/progress-indicators.js';
import { ShapeableImageView } from '../../widgets/material/shapeable-image-view.js';
import { Slider } from '../../widgets/material/slider.js';
import type { ViewKind, ViewKinds } from './view-kind.js';

export const MATERIAL = 'com.google.android.material';

/** Nearly every Material control applies its style's theme overlay and checks the theme. */
export function control(
  create: ViewKind['create'],
  styleAttribute: string,
  style?: string,
): ViewKind {
  return {
    create,
    styleAttribute: `app:${styleAttribute}`,
    defaultStyle: style && `Widget.${style}`,
    materialOverlay: true,
    enforces: 'AppCompat',
  };
}

const SLIDER = control(Slider, 'sliderStyle', 'MaterialComponents.Slider');

export const MATERIAL_CONTROLS: ViewKinds = {
  [`${MATERIAL}.divider.MaterialDivider`]: control(
    MaterialDivider,
    'materialDividerStyle',
    'MaterialComponents.MaterialDivider',
  ),
  [`${MATERIAL}.floatingactionbutton.FloatingActionButton`]: control(
    FloatingActionButton,
    'floatingActionButtonStyle',
    'Design.FloatingActionButton',
  ),
  [`${MATERIAL}.imageview.ShapeableImageView`]: {
    create: ShapeableImageView,
    defaultStyle: 'Widget.MaterialComponents.ShapeableImageView',
    materialOverlay: true,
  },
  [`${MATERIAL}.progressindicator.CircularProgressIndicator`]: control(
    CircularProgressIndicator,
    'circularProgressIndicatorStyle',
    'MaterialComponents.CircularProgressIndicator',
  ),
  [`${MATERIAL}.progressindicator.LinearProgressIndicator`]: control(
    LinearProgressIndicator,
    'linearProgressIndicatorStyle',
    'MaterialComponents.LinearProgressIndicator',
  ),
  [`${MATERIAL}.slider.RangeSlider`]: SLIDER,
  [`${MATERIAL}.slider.Slider`]: SLIDER,
};
