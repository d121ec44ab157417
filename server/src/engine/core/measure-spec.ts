/** A mode in the top two bits and a size in the rest, packed as Android packs them. */
export type MeasureSpec = number;

export const UNSPECIFIED = 0;
export const EXACTLY = 1 << 30;
export const AT_MOST = 2 << 30;

export const MATCH_PARENT = -1;
export const WRAP_CONTENT = -2;

const MODE_MASK = 3 << 30;

/** A measured size keeps 24 bits; the byte above them holds its state. */
export const MEASURED_SIZE_MASK = 0x00ffffff;
export const MEASURED_STATE_MASK = ~MEASURED_SIZE_MASK;
export const MEASURED_STATE_TOO_SMALL = 0x01000000;

/** A negative size wraps round to a huge one, as on a device. */
export function makeSpec(size: number, mode: number): MeasureSpec {
  return (size & ~MODE_MASK) | mode;
}

export function exactly(size: number): MeasureSpec {
  return makeSpec(size, EXACTLY);
}

export function atMost(size: number): MeasureSpec {
  return makeSpec(size, AT_MOST);
}

/** The size is only a hint. */
export function unspecified(size = 0): MeasureSpec {
  return makeSpec(size, UNSPECIFIED);
}

export function specMode(spec: MeasureSpec): number {
  return spec & MODE_MASK;
}

export function specSize(spec: MeasureSpec): number {
  return spec & ~MODE_MASK;
}

/** What a parent offers a child that asks for `childSize`, once `used` pixels are taken. */
export function childSpec(parentSpec: MeasureSpec, used: number, childSize: number): MeasureSpec {
  if (childSize >= 0) return exactly(childSize);
  if (childSize < WRAP_CONTENT) return unspecified();
  const mode = specMode(parentSpec);
  const room = Math.max(0, specSize(parentSpec) - used);
  return makeSpec(room, mode === EXACTLY && childSize === WRAP_CONTENT ? AT_MOST : mode);
}

/** The size that a view gets when it wants `size`, flagged if that is too small. */
export function resolveSizeAndState(size: number, spec: MeasureSpec, childState = 0): number {
  const state = childState & MEASURED_STATE_MASK;
  const mode = specMode(spec);
  if (mode === EXACTLY) return specSize(spec) | state;
  if (mode === AT_MOST && specSize(spec) < size)
    return specSize(spec) | MEASURED_STATE_TOO_SMALL | state;
  return size | state;
}

export function resolveSize(size: number, spec: MeasureSpec): number {
  return resolveSizeAndState(size, spec) & MEASURED_SIZE_MASK;
}

/** A view with no content takes all that is offered. */
export function defaultSize(minimum: number, spec: MeasureSpec): number {
  return specMode(spec) === UNSPECIFIED ? minimum : specSize(spec);
}
