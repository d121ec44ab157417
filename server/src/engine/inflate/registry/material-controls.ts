import { ChipGroup } from '../../widgets/material/chip-group.js';
import { Chip } from '../../widgets/material/chip.js';
import { ExtendedFloatingActionButton } from '../../widgets/material/extended-floating-action-button.js';
import { FloatingActionButton } from '../../widgets/material/floating-action-button.js';
import { MaterialButton } from '../../widgets/material/material-button.js';
import { MaterialDivider } from '../../widgets/material/material-divider.js';
import {
  CircularProgressIndicator,
  LinearProgressIndicator,
} from '../../widgets/material/progress-indicators.js';
import {
  MaterialCheckBox,
  MaterialRadioButton,
  MaterialSwitch,
  SwitchMaterial,
} from '../../widgets/material/selection-controls.js';
import { ShapeableImageView } from '../../widgets/material/shapeable-image-view.js';
import { Slider } from '../../widgets/material/slider.js';
import { MaterialAutoCompleteTextView } from '../../widgets/material/text-field/auto-complete-text-view.js';
import { TextInputLayout } from '../../widgets/material/text-field/text-input-layout.js';
import { MaterialButtonToggleGroup } from '../../widgets/material/toggle-group.js';
import { EditText } from '../../widgets/text/edit-text.js';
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

export const MATERIAL_CONTROLS: ViewKinds = {
  [`${MATERIAL}.button.MaterialButton`]: control(
    MaterialButton,
    'materialButtonStyle',
    'MaterialComponents.Button',
  ),
  [`${MATERIAL}.button.MaterialButtonToggleGroup`]: control(
    MaterialButtonToggleGroup,
    'materialButtonToggleGroupStyle',
    'MaterialComponents.MaterialButtonToggleGroup',
  ),
  [`${MATERIAL}.checkbox.MaterialCheckBox`]: control(MaterialCheckBox, 'checkboxStyle'),
  [`${MATERIAL}.chip.Chip`]: control(Chip, 'chipStyle', 'MaterialComponents.Chip.Action'),
  [`${MATERIAL}.chip.ChipGroup`]: control(
    ChipGroup,
    'chipGroupStyle',
    'MaterialComponents.ChipGroup',
  ),
  [`${MATERIAL}.divider.MaterialDivider`]: control(
    MaterialDivider,
    'materialDividerStyle',
    'MaterialComponents.MaterialDivider',
  ),
  [`${MATERIAL}.floatingactionbutton.ExtendedFloatingActionButton`]: control(
    ExtendedFloatingActionButton,
    'extendedFloatingActionButtonStyle',
    'MaterialComponents.ExtendedFloatingActionButton.Icon',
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
  [`${MATERIAL}.materialswitch.MaterialSwitch`]: control(
    MaterialSwitch,
    'materialSwitchStyle',
    'Material3.CompoundButton.MaterialSwitch',
  ),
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
  [`${MATERIAL}.radiobutton.MaterialRadioButton`]: control(MaterialRadioButton, 'radioButtonStyle'),
  [`${MATERIAL}.slider.RangeSlider`]: control(Slider, 'sliderStyle', 'MaterialComponents.Slider'),
  [`${MATERIAL}.slider.Slider`]: control(Slider, 'sliderStyle', 'MaterialComponents.Slider'),
  [`${MATERIAL}.switchmaterial.SwitchMaterial`]: control(SwitchMaterial, 'switchStyle'),
  [`${MATERIAL}.textfield.MaterialAutoCompleteTextView`]: control(
    MaterialAutoCompleteTextView,
    'autoCompleteTextViewStyle',
  ),
  [`${MATERIAL}.textfield.TextInputEditText`]: control(EditText, 'editTextStyle'),
  [`${MATERIAL}.textfield.TextInputLayout`]: control(
    TextInputLayout,
    'textInputStyle',
    'Design.TextInputLayout',
  ),
};
