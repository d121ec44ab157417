import { ConstraintLayout } from '../../containers/constraint/constraint-layout.js';
import { Flow } from '../../containers/constraint/flow/flow.js';
import {
  Barrier,
  ConstraintHelper,
  Group,
  Guideline,
  Layer,
  Slot,
} from '../../containers/constraint/helpers.js';
import { MotionLayout } from '../../containers/constraint/motion-layout.js';
import type { ViewKinds } from './view-kind.js';

export const CONSTRAINTS: ViewKinds = {
  'androidx.constraintlayout.helper.widget.Flow': { create: Flow },
  'androidx.constraintlayout.helper.widget.Layer': { create: Layer },
  'androidx.constraintlayout.motion.widget.MotionLayout': { create: MotionLayout },
  'androidx.constraintlayout.widget.Barrier': { create: Barrier },
  'androidx.constraintlayout.widget.ConstraintHelper': { create: ConstraintHelper },
  'androidx.constraintlayout.widget.ConstraintLayout': { create: ConstraintLayout },
  'androidx.constraintlayout.widget.Group': { create: Group },
  'androidx.constraintlayout.widget.Guideline': { create: Guideline },
  'androidx.constraintlayout.widget.Placeholder': { create: Slot },
  'androidx.constraintlayout.widget.ReactiveGuide': { create: Guideline },
};
