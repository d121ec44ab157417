import { simpleName } from '../../../platform/classes.js';
import { APP_STRUCTURE } from './app-structure.js';
import { BASICS } from './basics.js';
import { CONSTRAINTS } from './constraints.js';
import { CONTAINERS } from './containers.js';
import { FRAMEWORK_WIDGETS } from './framework-widgets.js';
import { GRIDS } from './grids.js';
import { MATERIAL_CONTROLS } from './material-controls.js';
import { TEXT_WIDGETS } from './text-widgets.js';
import type { ViewKind } from './view-kind.js';

const REGISTRY: ReadonlyMap<string, ViewKind> = new Map(
  [
    BASICS,
    CONTAINERS,
    GRIDS,
    CONSTRAINTS,
    TEXT_WIDGETS,
    FRAMEWORK_WIDGETS,
    APP_STRUCTURE,
    MATERIAL_CONTROLS,
  ].flatMap((kinds) => Object.entries(kinds)),
);

export function registeredKind(className: string): ViewKind | undefined {
  return (
    REGISTRY.get(className) ??
    (className.includes('.') ? REGISTRY.get(`*.${simpleName(className)}`) : undefined)
  );
}
