import type { ViewKinds } from './view-kind.js';

export const CONTAINERS: ViewKinds = {};
