import { html, icon } from './dom.js';
import type { Model } from './model.js';

interface Message {
  readonly severity: 'error' | 'info';
  readonly text: string;
}

/** The one thing that most affects how far the picture can be trusted. */
function messageFor({ trouble, shot, state }: Model): Message | undefined {
  if (trouble) return { severity: 'error', text: trouble };
  if (state.uri === undefined)
    return { severity: 'info', text: 'Open an Android layout to preview it.' };
  const error = shot?.result.problems.find(({ severity }) => severity === 'error');
  if (error) return { severity: 'error', text: `Line ${error.line}: ${error.message}` };
  const [note, ...others] = shot?.result.notes ?? [];
  return note
    ? { severity: 'info', text: others.length > 0 ? `${note} (and ${others.length} more)` : note }
    : undefined;
}

/** Lies over the stage, so that the picture does not jump as errors come and go while typing. */
export function createBanner(model: Model): HTMLElement {
  const banner = html('div', { class: 'banner', role: 'status' });
  model.subscribe((change) => {
    if (change !== 'shots' && change !== 'state') return;
    const message = messageFor(model);
    banner.hidden = !message;
    if (message && banner.textContent !== message.text)
      banner.replaceChildren(
        icon(message.severity, message.severity),
        html('span', {}, message.text),
      );
  });
  return banner;
}
