import type { ViewKinds } from './view-kind.js';

export const FRAMEWORK_WIDGETS: ViewKinds = {};
