import type { ViewKinds } from './view-kind.js';

export const CONSTRAINTS: ViewKinds = {};
