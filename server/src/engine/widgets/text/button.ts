import { TextView } from './text-view.js';

/** A text view whose default style makes it look like a button. */
export class Button extends TextView {}
