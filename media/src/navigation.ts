import type { Model } from './model.js';

function destination({ views, selected }: Model, key: string): number | undefined {
  if (selected === undefined || key === 'Home') return 0;
  if (key === 'End') return views.length - 1;
  if (key === 'ArrowLeft') return views[selected].parent;
  if (key === 'ArrowRight')
    return views.at(selected + 1)?.parent === selected ? selected + 1 : undefined;
  return selected + (key === 'ArrowDown' ? 1 : -1);
}

/** Arrow keys walk the views as in a tree: up and down the list, left to the parent, right to the first child. */
export function navigateByKey(model: Model, event: KeyboardEvent): void {
  if (event.key === 'Escape') void model.pick(undefined);
  if (!/^(?:Arrow\w+|Home|End)$/.test(event.key) || event.altKey || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  const next = destination(model, event.key);
  if (next !== undefined && next >= 0 && next < model.views.length) void model.pick(next);
}
