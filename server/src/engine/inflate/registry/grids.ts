import type { ViewKinds } from './view-kind.js';

export const GRIDS: ViewKinds = {};
