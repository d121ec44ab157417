import type { ViewKinds } from './view-kind.js';

export const APP_STRUCTURE: ViewKinds = {};
