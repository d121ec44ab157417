import { FrameLayout } from '../../containers/frame-layout.js';
import { View } from '../../core/view.js';
import { Space } from '../../widgets/space.js';
import { ViewStub } from '../../widgets/view-stub.js';
import type { ViewKinds } from './view-kind.js';

export const BASICS: ViewKinds = {
  'android.view.View': { create: View },
  'android.view.ViewStub': { create: ViewStub },
  'android.widget.FrameLayout': { create: FrameLayout },
  'android.widget.Space': { create: Space },
  'androidx.legacy.widget.Space': { create: Space },
};
