import type { Screen } from '../../server/src/protocol.js';
import {
  button,
  type Control,
  group,
  numberField,
  type Option,
  select,
  toggle,
} from './controls.js';
import { html } from './dom.js';
import { exportPicture } from './export.js';
import { shortName, toDp } from './format.js';
import type { Model } from './model.js';
import { resizeScreen } from './stage/resize.js';
import type { Stage } from './stage/stage.js';

const CUSTOM = 'custom';
const FONT_SCALES = [0.85, 1, 1.15, 1.3, 1.5, 1.8, 2];
const MODES: readonly Option[] = [
  ['design', 'Design'],
  ['blueprint', 'Blueprint'],
  ['both', 'Both'],
];
const COMPARISONS: readonly Option[] = [
  ['none', 'One screen'],
  ['devices', 'Devices'],
  ['fontScales', 'Font scales'],
];

const capitalized = (word: string): string =>
  word.replace(/^rtl$|^./, (first) => first.toUpperCase());

function languageName(tag: string): string {
  if (tag === 'en-XA') return 'Long text (en-XA)';
  try {
    return `${new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag} (${tag})`;
  } catch {
    return tag;
  }
}

function flag(
  model: Model,
  name: 'rotated' | 'night' | 'rtl' | 'decorations',
  label: string,
  iconName: string,
): Control {
  return toggle(
    label,
    iconName,
    () => model.state.configuration[name],
    (on) => model.configure({ [name]: on || undefined }),
  );
}

function stateChoice(
  model: Model,
  name: 'mode' | 'compare',
  label: string,
  options: readonly Option[],
): Control {
  return select(
    label,
    () => options,
    () => model.state[name],
    (value) => model.update({ [name]: value }),
  );
}

function stateFlag(
  model: Model,
  name: 'showsLogic' | 'showsHeat' | 'showsPanel',
  label: string,
  iconName: string,
): Control {
  return toggle(
    label,
    iconName,
    () => model.state[name],
    (on) => model.update({ [name]: on }),
  );
}

function screenControls(model: Model): Control[] {
  const screen = (): Screen | undefined => model.shot?.result.screen;
  const isCustom = (): boolean => model.state.configuration.width !== undefined;
  const devices = (): Option[] => [
    ['', 'Auto device'],
    ...Object.entries(model.choices?.devices ?? {}).map(([name, size]): Option => [
      name,
      `${capitalized(name)} ${Math.round(toDp(size.width, size))}×${Math.round(toDp(size.height, size))}`,
    ]),
    [CUSTOM, 'Custom size'],
  ];
  const chooseDevice = (device: string): void => {
    if (device === CUSTOM) resizeScreen(model, {});
    else
      model.configure({
        device: device || undefined,
        width: undefined,
        height: undefined,
        dpi: undefined,
      });
  };
  const side = (name: 'width' | 'height'): Control => {
    const inDp = (current = screen()): number | undefined =>
      current && Math.round(toDp(current[name], current));
    return numberField(`${capitalized(name)} in dp`, inDp, (dp) =>
      resizeScreen(model, { [name]: dp }),
    );
  };
  return [
    group([
      select(
        'Device',
        devices,
        () => (isCustom() ? CUSTOM : (model.state.configuration.device ?? '')),
        chooseDevice,
      ),
      flag(model, 'rotated', 'Rotate', 'debug-restart'),
    ]),
    group([side('width'), '×', side('height')], isCustom),
  ];
}

function configurationControls(model: Model): Control[] {
  const choice = (name: 'theme' | 'locale', label: string, options: () => Option[]): Control =>
    select(
      label,
      options,
      () => model.state.configuration[name] ?? '',
      (value) => model.configure({ [name]: value || undefined }),
    );
  const ownTheme = (): string =>
    (model.state.configuration.theme ? undefined : model.shot?.result.screen?.theme) ??
    'Project theme';
  const themes = (): Option[] => [
    ['', ownTheme()],
    ...(model.choices?.themes ?? []).map((theme): Option => [theme, theme]),
  ];
  const locales = (): Option[] => [
    ['', 'Default locale'],
    ...(model.choices?.locales ?? []).map((tag): Option => [tag, languageName(tag)]),
  ];
  const scales: Option[] = [
    ['', 'Font size'],
    ...FONT_SCALES.map((scale): Option => [String(scale), `Font ${Math.round(scale * 100)}%`]),
  ];
  return [
    group([choice('theme', 'Theme', themes), flag(model, 'night', 'Night', 'color-mode')]),
    group([choice('locale', 'Locale', locales), flag(model, 'rtl', 'Right to left', 'arrow-swap')]),
    group([
      select(
        'Font scale',
        () => scales,
        () => String(model.state.configuration.fontScale ?? ''),
        (value) => model.configure({ fontScale: Number(value) || undefined }),
      ),
    ]),
  ];
}

function viewControls(model: Model): Control[] {
  const save = (format: string): void => {
    model.update({});
    if (format === 'svg' || format === 'png') void exportPicture(model, format);
  };
  const lock = (locked: boolean): void => {
    model.update({ locked });
    model.host.post({ type: 'lock', locked });
  };
  return [
    group([stateChoice(model, 'mode', 'Mode', MODES)]),
    group([stateChoice(model, 'compare', 'Side by side', COMPARISONS)]),
    group([
      flag(model, 'decorations', 'System bars and action bar', 'window'),
      toggle(
        'Design-time attributes and sample data',
        'beaker',
        () => !model.state.configuration.runtime,
        (on) => model.configure({ runtime: !on || undefined }),
      ),
      stateFlag(model, 'showsLogic', "Container's logic", 'symbol-ruler'),
      stateFlag(model, 'showsHeat', 'Measure calls as heat', 'flame'),
      stateFlag(model, 'showsPanel', 'Tree and inspector', 'list-tree'),
    ]),
    group(
      [toggle('Lock to this file', 'lock', () => model.state.locked, lock)],
      () => model.host.hasEditor,
    ),
    group([
      select(
        'Export',
        () => [
          ['', 'Export'],
          ['png', 'As PNG'],
          ['svg', 'As SVG'],
        ],
        () => '',
        save,
      ),
    ]),
  ];
}

function mount(
  model: Model,
  attributes: Record<string, string>,
  controls: readonly Control[],
): HTMLElement {
  model.subscribe((change) => {
    if (change === 'state' || change === 'shots') for (const control of controls) control.refresh();
  });
  return html('div', { role: 'group', ...attributes }, ...controls.map(({ element }) => element));
}

export function createToolbar(model: Model): HTMLElement {
  const layouts = (): Option[] =>
    model.layouts.map((uri): Option => [uri, shortName(uri).replace(/^layout\//, '')]);
  const picker = group(
    [
      select(
        'Layout',
        layouts,
        () => model.state.uri ?? '',
        (uri) => model.show(uri),
      ),
    ],
    () => model.layouts.length > 1,
  );
  const toolbar = mount(model, { class: 'toolbar', 'aria-label': 'Preview controls' }, [
    picker,
    ...screenControls(model),
    ...configurationControls(model),
    ...viewControls(model),
  ]);
  toolbar.addEventListener('pointerenter', () => void model.loadChoices());
  toolbar.addEventListener('focusin', () => void model.loadChoices());
  return toolbar;
}

export function createZoomControls(model: Model, stage: Stage): HTMLElement {
  return mount(model, { class: 'zoom', 'aria-label': 'Zoom' }, [
    button('Zoom in', 'zoom-in', () => stage.zoomBy(1)),
    button('Zoom out', 'zoom-out', () => stage.zoomBy(-1)),
    toggle(
      'Fit',
      'screen-full',
      () => model.state.zoom === undefined,
      () => model.update({ zoom: undefined }),
    ),
  ]);
}
