import { expect, test } from 'vitest';
import { restoreState } from '../../../media/src/state.js';

/** As format 1 stores it. Every later release must open this whole. */
const FORMAT_1 = {
  formatVersion: 1,
  uri: 'file:///app/res/layout/main.xml',
  locked: true,
  configuration: {
    device: 'tablet',
    width: 900,
    height: 700,
    dpi: 320,
    rotated: true,
    fontScale: 1.3,
    rtl: true,
    night: true,
    locale: 'de',
    theme: 'Shop',
    runtime: true,
    decorations: true,
  },
  mode: 'both',
  compare: 'fontScales',
  zoom: 1.5,
  showsLogic: false,
  showsHeat: true,
  showsPanel: false,
};

test('a stored state opens whole', () => {
  expect(restoreState(FORMAT_1)).toEqual(FORMAT_1);
});

test('a damaged field takes its default and spares the others', () => {
  expect(restoreState({ ...FORMAT_1, mode: 7, configuration: null })).toEqual({
    ...FORMAT_1,
    mode: 'design',
    configuration: {},
  });
  expect(restoreState('nonsense').mode).toBe('design');
});
