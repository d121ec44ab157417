import type { Literal, Unit } from './value.js';

const DECIMAL = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
/** Hexadecimal digits are taken greedily, so `0x10dp` is 0x10d with the unit `p`. */
const HEXADECIMAL = String.raw`0[xX][\da-fA-F]+(?![\da-fA-F])(?:[pP][+-]?\d+)?`;
const QUANTITY = new RegExp(String.raw`^(${DECIMAL}|${HEXADECIMAL})(px|dip|dp|sp|pt|in|mm|%p|%)?$`);
const MAX_FLOAT = 3.4e38;
const FRACTION_BITS = 2 ** 23;

/** Android stores a dimension in 24 bits, and the larger it is the fewer go to its fraction. */
function toStoredPrecision(amount: number): number {
  const bits = Math.floor(Math.fround(Math.abs(amount) * FRACTION_BITS + 0.5));
  const magnitude = bits / FRACTION_BITS;
  const dropped = magnitude < 1 ? 0 : magnitude < 2 ** 8 ? 8 : magnitude < 2 ** 16 ? 16 : 23;
  const stored = (Math.floor(bits / 2 ** dropped) % 2 ** 24) * 2 ** (dropped - 23) || 0;
  return amount < 0 ? -stored : stored;
}

/** Reads a float, a dimension or a fraction. */
export function parseQuantity(text: string): Literal | undefined {
  const match = text.length <= 64 ? QUANTITY.exec(text) : null;
  if (!match) return undefined;
  const [digits, exponent = '0'] = match[1].split(/p/i);
  const exact = Number(digits) * 2 ** Number(exponent) || 0;
  const amount = Math.fround(Math.max(-MAX_FLOAT, Math.min(MAX_FLOAT, exact)));
  const unit = match[2] as Unit | 'dip' | '%' | '%p' | undefined;

  if (unit === undefined) return { kind: 'float', amount };
  if (unit === '%' || unit === '%p') {
    const share = Math.fround(amount * Math.fround(0.01));
    return { kind: 'fraction', amount: toStoredPrecision(share), ofParent: unit === '%p' };
  }
  return {
    kind: 'dimension',
    amount: toStoredPrecision(amount),
    unit: unit === 'dip' ? 'dp' : unit,
  };
}

export function parseInteger(text: string): Literal | undefined {
  if (/^0x[\da-fA-F]+$/.test(text)) {
    return Number(text) < 2 ** 32 ? { kind: 'integer', amount: Number(text) | 0 } : undefined;
  }
  const amount = Number(text);
  return /^-?\d+$/.test(text) && (amount | 0) === amount
    ? { kind: 'integer', amount: amount | 0 }
    : undefined;
}

export function parseColor(text: string): Literal | undefined {
  if (!/^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/.test(text)) return undefined;
  const digits = text.length <= 5 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  return { kind: 'color', amount: parseInt(digits.padStart(8, 'f'), 16) };
}

export function parseBoolean(text: string): Literal | undefined {
  if (/^(?:true|TRUE|True)$/.test(text)) return { kind: 'boolean', amount: -1 };
  return /^(?:false|FALSE|False)$/.test(text) ? { kind: 'boolean', amount: 0 } : undefined;
}
