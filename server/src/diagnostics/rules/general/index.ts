import type { Rule } from '../../rule.js';
import { contentDescription } from './advice/content-description.js';
import { deprecated } from './advice/deprecated.js';
import { hardcodedText } from './advice/hardcoded-text.js';
import { pxUsage } from './advice/px-usage.js';
import { rtlHardcoded } from './advice/rtl-hardcoded.js';
import { smallSp } from './advice/small-sp.js';
import { spUsage } from './advice/sp-usage.js';
import { tooDeepLayout } from './advice/too-deep-layout.js';
import { tooManyViews } from './advice/too-many-views.js';
import { uselessLeaf } from './advice/useless-leaf.js';
import { uselessParent } from './advice/useless-parent.js';
import { adapterViewChildren } from './errors/adapter-view-children.js';
import { childInNonViewGroup } from './errors/child-in-non-view-group.js';
import { invalidInclude } from './errors/invalid-include.js';
import { invalidValue } from './errors/invalid-value.js';
import { missingClass } from './errors/missing-class.js';
import { missingThemeAttribute } from './errors/missing-theme-attribute.js';
import { refusedChild } from './errors/refused-child.js';
import { requiredSize } from './errors/required-size.js';
import { unknownAttribute } from './errors/unknown-attribute.js';
import { unknownId } from './errors/unknown-id.js';
import { unknownResource } from './errors/unknown-resource.js';
import { xmlSyntax } from './errors/xml-syntax.js';
import { duplicateIds } from './warnings/duplicate-ids.js';
import { includeLayoutParam } from './warnings/include-layout-param.js';
import { legacyFrameMargins } from './warnings/legacy-frame-margins.js';
import { missingPrefix } from './warnings/missing-prefix.js';
import { namespaceTypo } from './warnings/namespace-typo.js';
import { obsoleteLayoutParam } from './warnings/obsolete-layout-param.js';
import { unusedAttribute } from './warnings/unused-attribute.js';

export const GENERAL_RULES: readonly Rule[] = [
  xmlSyntax,
  adapterViewChildren,
  childInNonViewGroup,
  invalidInclude,
  invalidValue,
  missingClass,
  missingThemeAttribute,
  refusedChild,
  requiredSize,
  unknownAttribute,
  unknownId,
  unknownResource,
  duplicateIds,
  includeLayoutParam,
  legacyFrameMargins,
  missingPrefix,
  namespaceTypo,
  obsoleteLayoutParam,
  unusedAttribute,
  contentDescription,
  deprecated,
  hardcodedText,
  pxUsage,
  rtlHardcoded,
  smallSp,
  spUsage,
  tooDeepLayout,
  tooManyViews,
  uselessLeaf,
  uselessParent,
];
