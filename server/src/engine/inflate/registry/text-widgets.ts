import type { ViewKinds } from './view-kind.js';

export const TEXT_WIDGETS: ViewKinds = {};
