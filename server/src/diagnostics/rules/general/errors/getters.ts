import type { AttributeDefinition } from '../../../../platform/facts.js';
import type { Theme, Value } from '../../../../resources/theme.js';

/** How a view reads an attribute. Those that take text or a boolean never throw, and have none. */
export type Getter =
  'size' | 'dimension' | 'float' | 'integer' | 'fraction' | 'color' | 'drawable' | 'array' | 'menu';

const GETTERS_BY_FORMATS = new Map<string, Getter>([
  ['dimension', 'dimension'],
  ['dimension enum', 'size'],
  ['float', 'float'],
  ['fraction', 'fraction'],
  ['integer', 'integer'],
  ['enum', 'integer'],
  ['enum integer', 'integer'],
  ['flags', 'integer'],
]);

/** Declared by a class, but read only on demand, in several ways or not at all. */
const FORGIVING =
  /^(?:scrollbar(?!s$|Style)|fadingEdge|accessibilityTraversal|animationResolution|dropDown(?:Width|Height)|passwordToggle|endIconDrawable|textCursorDrawable|indicatorColor|layout_optimizationLevel)|_creator$/;
/** The formats do not tell a colour from a drawable, or a drawable from any other reference. */
const COLOR_NAME = /[cC]olor(?:[A-Z][a-z]+)?$|[tT]int$/;
const DRAWABLE_NAME =
  /^(?:button|thumb|track|tickMark|checkMark|logo|icon|tabIndicator|srcCompat|drawable\w+Compat)$|(?:Icon|Drawable)$/;

export function getterOf(name: string, { formats }: AttributeDefinition): Getter | undefined {
  if (FORGIVING.test(name)) return undefined;
  const literal = formats
    .filter((format) => format !== 'reference')
    .sort()
    .join(' ');
  if (literal === 'color' || literal === '') {
    if (COLOR_NAME.test(name)) return 'color';
    if (literal === 'color' || DRAWABLE_NAME.test(name)) return 'drawable';
    return name === 'entries' ? 'array' : name === 'menu' ? 'menu' : undefined;
  }
  // Such an attribute takes an id, and any resource will do for that.
  if (literal === 'enum' && formats.includes('reference')) return undefined;
  return GETTERS_BY_FORMATS.get(literal);
}

/** Java's spellings, which a string resource may use in place of a number. */
const INTEGER_TEXT = /^(?:|[+-]?\d+|-?(?:0[xX]|#)[\da-fA-F]+)$/;
const FLOAT_TEXT = /^\s*[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)\s*$/;
const DRAWABLE_TYPES = new Set(['drawable', 'mipmap', 'color', 'raw', 'xml', 'anim', 'animator']);

function holdsColors(value: Extract<Value, { kind: 'resource' }>, theme: Theme): boolean {
  const { reference, variant } = value;
  if (reference.type === 'color' || variant?.content.kind === 'name') return true;
  const tag = variant && theme.resources.tree(variant).root?.tag;
  return tag === 'selector' || tag === 'gradient';
}

/** Whether Android's getter returns for a value, rather than throws. */
export function canRead(getter: Getter, value: Value, theme: Theme): boolean {
  const { kind } = value;
  if (kind === 'null' || kind === 'empty') return true;
  const isIntegral = kind === 'integer' || kind === 'boolean' || kind === 'color';
  switch (getter) {
    case 'size':
      return kind === 'dimension' || isIntegral;
    case 'dimension':
    case 'fraction':
      return kind === getter;
    case 'float':
      return kind === 'string' ? FLOAT_TEXT.test(value.text) : kind === 'float' || isIntegral;
    case 'integer':
      // Some attributes that take an id, such as checkedButton, are declared as integers.
      if (kind === 'resource') return value.reference.type === 'id';
      return kind === 'string' ? INTEGER_TEXT.test(value.text) : isIntegral;
    case 'color':
      return kind === 'resource' ? holdsColors(value, theme) : isIntegral;
    case 'drawable':
      return kind === 'resource' ? DRAWABLE_TYPES.has(value.reference.type) : kind === 'color';
    case 'array':
    case 'menu':
      return kind === 'resource' && [getter, 'xml'].includes(value.reference.type);
  }
}
