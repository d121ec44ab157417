import { html, icon } from './dom.js';

/** An element, and how to bring it in line with the model. */
export interface Control {
  readonly element: HTMLElement;
  refresh(): void;
}

export type Option = readonly [value: string, label: string];

export function button(label: string, iconName: string, onClick: () => void): Control {
  const element = html(
    'button',
    { type: 'button', title: label, 'aria-label': label },
    icon(iconName),
  );
  element.addEventListener('click', onClick);
  return { element, refresh: () => undefined };
}

export function toggle(
  label: string,
  iconName: string,
  isOn: () => boolean | undefined,
  set: (on: boolean) => void,
): Control {
  const { element } = button(label, iconName, () => set(!isOn()));
  return { element, refresh: () => element.setAttribute('aria-pressed', String(isOn() === true)) };
}

export function select(
  label: string,
  options: () => readonly Option[],
  value: () => string,
  set: (value: string) => void,
): Control {
  const element = html('select', { title: label, 'aria-label': label });
  element.addEventListener('change', () => set(element.value));
  let shown = '';
  const refresh = (): void => {
    const listed = options();
    // A stored choice stays visible even where this project does not offer it.
    const all: readonly Option[] = listed.some(([option]) => option === value())
      ? listed
      : [...listed, [value(), value()]];
    if (JSON.stringify(all) !== shown)
      element.replaceChildren(
        ...all.map(([option, text]) => html('option', { value: option }, text)),
      );
    shown = JSON.stringify(all);
    element.value = value();
  };
  return { element, refresh };
}

export function numberField(
  label: string,
  value: () => number | undefined,
  set: (value: number) => void,
): Control {
  const element = html('input', { type: 'number', min: 1, title: label, 'aria-label': label });
  element.addEventListener('change', () => element.valueAsNumber > 0 && set(element.valueAsNumber));
  const refresh = (): void => {
    if (document.activeElement !== element) element.value = String(value() ?? '');
  };
  return { element, refresh };
}

export function group(
  controls: readonly (Control | string)[],
  isShown: () => boolean = () => true,
): Control {
  const element = html(
    'div',
    { class: 'group' },
    ...controls.map((control) =>
      typeof control === 'string' ? html('span', {}, control) : control.element,
    ),
  );
  const refresh = (): void => {
    element.hidden = !isShown();
    for (const control of controls) if (typeof control !== 'string') control.refresh();
  };
  return { element, refresh };
}
