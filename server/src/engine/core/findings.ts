import type { Value } from '../../resources/theme.js';
import type { Wanted } from '../../resources/value-reader.js';
import type { Axis } from './axis.js';
import type { Source } from './source.js';

/** Something that inflation met and worked round. What a container saw stays on the container. */
export type Observation =
  /** The value is of another type, names a missing resource, or is a `?attr` that the theme does not set. */
  | {
      readonly kind: 'unreadableValue';
      readonly key: string;
      readonly wanted: Wanted;
      readonly value: Value;
    }
  | { readonly kind: 'brokenResource'; readonly key: string; readonly problem: string }
  | { readonly kind: 'missingSize'; readonly axis: Axis }
  | { readonly kind: 'childInNonGroup' }
  | { readonly kind: 'unknownClass'; readonly className: string }
  | { readonly kind: 'invalidInclude'; readonly fault: 'noLayout' | 'asRoot' | 'mergeBelowRoot' }
  | { readonly kind: 'includeCycle'; readonly layout: string }
  /** An `include` lacks a size that its parent needs, so its layout attributes give way to the included root's. */
  | { readonly kind: 'includeParamsDropped' }
  | { readonly kind: 'themeRequired'; readonly family: 'AppCompat' | 'MaterialComponents' };

export type Finding = Observation & { readonly source: Source };
