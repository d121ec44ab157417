type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Content = Node | string | false | undefined;

function fill<T extends Element>(
  element: T,
  attributes: Attributes,
  children: readonly Content[],
): T {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Strings among the children become text, never markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Content[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Content[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function icon(name: string, className = ''): HTMLElement {
  return html('span', {
    class: `codicon codicon-${name} ${className}`.trim(),
    'aria-hidden': true,
  });
}

/** Follows the pointer from a press until its release, giving how far it has moved. */
export function drag(
  start: PointerEvent,
  onMove: (x: number, y: number) => void,
  onEnd?: () => void,
): void {
  const ended = new AbortController();
  const { signal } = ended;
  addEventListener(
    'pointermove',
    (event) => onMove(event.clientX - start.clientX, event.clientY - start.clientY),
    { signal },
  );
  for (const type of ['pointerup', 'pointercancel']) {
    addEventListener(
      type,
      () => {
        ended.abort();
        onEnd?.();
      },
      { signal },
    );
  }
}
