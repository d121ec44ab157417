import type { ViewInit } from '../../core/view.js';
import { TextView } from './text-view.js';

/** The fields of the moment that clocks show, by pattern letter and then by how often it is repeated. */
const SAMPLE_TIME: Readonly<Record<string, readonly string[] | undefined>> = {
  h: ['12'],
  K: ['0', '00'],
  H: ['0', '00'],
  k: ['0', '00'],
  m: ['0', '00'],
  s: ['0', '00'],
  a: ['AM'],
  A: ['AM'],
  d: ['1', '01'],
  E: ['Thu', 'Thu', 'Thu', 'Thursday', 'T'],
  c: ['Thu', 'Thu', 'Thu', 'Thursday', 'T'],
  M: ['1', '01', 'Jan', 'January', 'J'],
  L: ['1', '01', 'Jan', 'January', 'J'],
  y: ['70', '70', '1970'],
  z: ['GMT'],
};

function formatSampleTime(pattern: string): string {
  return pattern.replace(/'([^']*)'|([a-z])\2*/gi, (whole, quoted?: string, letter?: string) => {
    if (letter === undefined) return quoted === '' ? "'" : (quoted ?? '');
    const forms = SAMPLE_TIME[letter];
    return forms ? forms[Math.min(whole.length, forms.length) - 1] : whole;
  });
}

/** Shows a fixed moment, so that a layout's boxes do not depend on when it is opened. */
export class TextClock extends TextView {
  constructor(init: ViewInit) {
    super(init);
    const isSample = this.attributes.written.get('android:text')?.name?.startsWith('tools:');
    if (!isSample)
      this.text = formatSampleTime(this.attributes.string('android:format12Hour') ?? 'h:mm a');
  }
}

/** A timer that has not been started. */
export class Chronometer extends TextView {
  constructor(init: ViewInit) {
    super(init);
    const isSample = this.attributes.written.get('android:text')?.name?.startsWith('tools:');
    if (!isSample)
      this.text = (this.attributes.string('android:format') ?? '%s').replace(/%(?:1\$)?s/, '00:00');
  }
}
