import type { Attributes } from '../../core/attributes.js';

const CLASS_MASK = 0xf;
const CLASS_AND_VARIATION_MASK = 0xfff;
const TEXT_CLASS = 1;
const PHONE_CLASS = 3;
const MULTI_LINE = 0x20000;
/** `textPassword`, `textWebPassword` and `numberPassword`. */
const PASSWORD_TYPES = [0x81, 0xe1, 0x12];
const SINGLE_LINE_MAX_LENGTH = 5000;

/** What the attributes about typing and selecting mean for the look of the text. */
export interface InputMode {
  readonly acceptsKeys: boolean;
  /** The text can change or be selected, and so is laid out as an editor's is. */
  readonly isDynamic: boolean;
  readonly isSelectable: boolean;
  readonly isSingleLine: boolean;
  readonly isPassword: boolean;
  readonly isAlwaysLtr: boolean;
  readonly maxLength: number;
}

export function readInputMode(
  attributes: Attributes,
  isEditText: boolean,
  hasLinks: boolean,
): InputMode {
  const type = attributes.integer('android:inputType', 0);
  const hasOwnKeys = attributes.has('android:digits') || attributes.has('android:inputMethod');
  const isPhone =
    (type & CLASS_MASK) === PHONE_CLASS || attributes.boolean('android:phoneNumber', false);
  const acceptsKeys =
    hasOwnKeys ||
    type !== 0 ||
    isPhone ||
    attributes.has('android:numeric') ||
    attributes.has('android:capitalize') ||
    attributes.boolean('android:autoText', false) ||
    attributes.boolean('android:editable', isEditText);
  const isSingleLine =
    type !== 0 && !hasOwnKeys
      ? (type & (CLASS_MASK | MULTI_LINE)) !== (TEXT_CLASS | MULTI_LINE)
      : attributes.boolean('android:singleLine', false);
  const isPassword =
    PASSWORD_TYPES.includes(type & CLASS_AND_VARIATION_MASK) ||
    attributes.boolean('android:password', false);
  const isSelectable = attributes.boolean('android:textIsSelectable', false);
  const maxLength = attributes.integer('android:maxLength', -1);
  return {
    acceptsKeys,
    isDynamic:
      acceptsKeys ||
      isEditText ||
      isSelectable ||
      hasLinks ||
      attributes.boolean('android:selectAllOnFocus', false) ||
      attributes.integer('android:bufferType', 0) !== 0,
    isSelectable,
    isSingleLine,
    isPassword,
    isAlwaysLtr: isPassword || isPhone,
    maxLength:
      maxLength >= 0 ? maxLength : acceptsKeys && isSingleLine ? SINGLE_LINE_MAX_LENGTH : Infinity,
  };
}
