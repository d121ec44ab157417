import { roundToPixelSize, toPixels } from '../../../resources/values/dimensions.js';
import type { Context } from '../../core/context.js';

/** A dimension resource that Material's code reads by name, and that an app may override. */
export function libraryDimension({ theme, device }: Context, name: string): number {
  const value = theme.lookUp(`@dimen/${name}`);
  return value.kind === 'dimension' ? toPixels(value, device) : 0;
}

export function libraryPixelSize(context: Context, name: string): number {
  return roundToPixelSize(libraryDimension(context, name));
}
