import { TextView } from './text-view.js';

/** A text view that is edited. Its lineage gives it an editor's input mode. */
export class EditText extends TextView {}
