import type { PreviewProblem, PreviewView, Screen } from '../../server/src/protocol.js';

export function toDp(pixels: number, { dpi }: Pick<Screen, 'dpi'>): number {
  return Math.round((pixels * 1600) / dpi) / 10;
}

export function simpleTag({ tag }: PreviewView): string {
  return tag.slice(tag.lastIndexOf('.') + 1);
}

export function viewLabel(view: PreviewView): string {
  return view.id ? `${simpleTag(view)} #${view.id}` : simpleTag(view);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `layout-land/main.xml`. */
export function shortName(uri: string): string {
  return decodeURIComponent(uri.split('/').slice(-2).join('/'));
}

/** The graver of a view's errors and warnings, for each view that has any. */
export function badgesOf(problems: readonly PreviewProblem[]): Map<number, PreviewProblem> {
  const badges = new Map<number, PreviewProblem>();
  for (const problem of problems) {
    if (
      problem.view !== undefined &&
      problem.severity !== 'info' &&
      badges.get(problem.view)?.severity !== 'error'
    )
      badges.set(problem.view, problem);
  }
  return badges;
}
