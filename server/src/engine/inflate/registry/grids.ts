import { FixedCellGridLayout } from '../../containers/fixed/fixed-cell-grid-layout.js';
import { FixedLayout } from '../../containers/fixed/fixed-layout.js';
import { FlexboxLayout } from '../../containers/flexbox/flexbox-layout.js';
import { GridLayout, LibraryGridLayout } from '../../containers/grid/grid-layout.js';
import type { ViewKinds } from './view-kind.js';

export const GRIDS: ViewKinds = {
  'android.widget.GridLayout': { create: GridLayout },
  'androidx.gridlayout.widget.GridLayout': { create: LibraryGridLayout },
  'com.google.android.flexbox.FlexboxLayout': { create: FlexboxLayout },
  // Published examples that apps paste into a package of their own.
  '*.FixedLayout': { create: FixedLayout },
  '*.FixedCellGridLayout': { create: FixedCellGridLayout },
};
