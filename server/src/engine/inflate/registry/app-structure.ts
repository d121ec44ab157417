import { AppCompatImageView } from '../../widgets/image/image-view.js';
import { AppBarLayout } from '../../widgets/structure/app-bars/app-bar-layout.js';
import { BottomAppBar } from '../../widgets/structure/app-bars/bottom-app-bar.js';
import { CollapsingToolbarLayout } from '../../widgets/structure/app-bars/collapsing-toolbar-layout.js';
import { SearchBar, SearchView } from '../../widgets/structure/app-bars/search-bar.js';
import { CardView } from '../../widgets/structure/cards/card-view.js';
import { MaterialCardView } from '../../widgets/structure/cards/material-card-view.js';
import { CoordinatorLayout } from '../../widgets/structure/coordinator/coordinator-layout.js';
import { DrawerLayout } from '../../widgets/structure/drawer-layout.js';
import { FragmentContainerView, FragmentTag } from '../../widgets/structure/fragment-hosts.js';
import { BottomNavigationView } from '../../widgets/structure/navigation/bottom-navigation-view.js';
import { NavigationRailView } from '../../widgets/structure/navigation/navigation-rail-view.js';
import { NavigationView } from '../../widgets/structure/navigation/navigation-view.js';
import { SlidingPaneLayout } from '../../widgets/structure/sliding-pane-layout.js';
import { SwipeRefreshLayout } from '../../widgets/structure/swipe-refresh-layout.js';
import { TabLayout } from '../../widgets/structure/tabs/tab-layout.js';
import { control, MATERIAL } from './material-controls.js';
import type { ViewKinds } from './view-kind.js';

export const APP_STRUCTURE: ViewKinds = {
  fragment: { create: FragmentTag },
  'androidx.cardview.widget.CardView': {
    create: CardView,
    styleAttribute: 'app:cardViewStyle',
    defaultStyle: 'CardView',
  },
  'androidx.coordinatorlayout.widget.CoordinatorLayout': {
    create: CoordinatorLayout,
    styleAttribute: 'app:coordinatorLayoutStyle',
  },
  'androidx.drawerlayout.widget.DrawerLayout': {
    create: DrawerLayout,
    styleAttribute: 'app:drawerLayoutStyle',
  },
  'androidx.fragment.app.FragmentContainerView': { create: FragmentContainerView },
  'androidx.slidingpanelayout.widget.SlidingPaneLayout': { create: SlidingPaneLayout },
  'androidx.swiperefreshlayout.widget.SwipeRefreshLayout': { create: SwipeRefreshLayout },
  [`${MATERIAL}.appbar.AppBarLayout`]: control(
    AppBarLayout,
    'appBarLayoutStyle',
    'Design.AppBarLayout',
  ),
  [`${MATERIAL}.appbar.CollapsingToolbarLayout`]: control(
    CollapsingToolbarLayout,
    'collapsingToolbarLayoutStyle',
    'Design.CollapsingToolbar',
  ),
  [`${MATERIAL}.bottomappbar.BottomAppBar`]: control(
    BottomAppBar,
    'bottomAppBarStyle',
    'MaterialComponents.BottomAppBar',
  ),
  [`${MATERIAL}.bottomnavigation.BottomNavigationView`]: control(
    BottomNavigationView,
    'bottomNavigationStyle',
    'Design.BottomNavigationView',
  ),
  [`${MATERIAL}.bottomsheet.BottomSheetDragHandleView`]: {
    create: AppCompatImageView,
    styleAttribute: 'app:bottomSheetDragHandleStyle',
    materialOverlay: true,
  },
  [`${MATERIAL}.card.MaterialCardView`]: control(
    MaterialCardView,
    'materialCardViewStyle',
    'MaterialComponents.CardView',
  ),
  [`${MATERIAL}.navigation.NavigationView`]: control(
    NavigationView,
    'navigationViewStyle',
    'Design.NavigationView',
  ),
  [`${MATERIAL}.navigationrail.NavigationRailView`]: control(
    NavigationRailView,
    'navigationRailStyle',
    'MaterialComponents.NavigationRailView',
  ),
  [`${MATERIAL}.search.SearchBar`]: control(
    SearchBar,
    'materialSearchBarStyle',
    'Material3.SearchBar',
  ),
  [`${MATERIAL}.search.SearchView`]: { create: SearchView },
  [`${MATERIAL}.tabs.TabLayout`]: control(TabLayout, 'tabStyle', 'Design.TabLayout'),
};
