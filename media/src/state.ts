import type { Configuration, PageState } from '../../server/src/protocol.js';

const DEFAULT_STATE: PageState = {
  formatVersion: 1,
  locked: false,
  configuration: {},
  mode: 'design',
  compare: 'none',
  showsLogic: true,
  showsHeat: false,
  showsPanel: true,
};

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const CHECKS: Readonly<Record<string, ((value: unknown) => boolean) | undefined>> = {
  uri: (value) => typeof value === 'string',
  locked: isBoolean,
  configuration: (value) => typeof value === 'object' && value !== null,
  mode: (value) => ['design', 'blueprint', 'both'].includes(value as string),
  compare: (value) => ['none', 'devices', 'fontScales'].includes(value as string),
  zoom: (value) => typeof value === 'number' && value > 0,
  showsLogic: isBoolean,
  showsHeat: isBoolean,
  showsPanel: isBoolean,
};

/** A damaged field takes its default. Fields of a later release are kept, for when that release opens them again. */
export function restoreState(stored: unknown): PageState {
  const fields = typeof stored === 'object' && stored !== null ? Object.entries(stored) : [];
  return {
    ...DEFAULT_STATE,
    ...Object.fromEntries(fields.filter(([name, value]) => CHECKS[name]?.(value) ?? true)),
  };
}

/** A screen that the flags name replaces the stored one whole. */
export function withFlags(stored: Configuration, flags: Configuration): Configuration {
  const namesScreen = (flags.device ?? flags.width ?? flags.dpi) !== undefined;
  const cleared = {
    device: undefined,
    width: undefined,
    height: undefined,
    dpi: undefined,
    rotated: undefined,
  };
  return { ...stored, ...(namesScreen && cleared), ...flags };
}
