import type { ViewKinds } from './view-kind.js';

export const MATERIAL_CONTROLS: ViewKinds = {};
