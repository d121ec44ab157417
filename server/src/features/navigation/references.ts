import type { Analysis } from '../../analysis/analysis.js';
import { LIMITS } from '../../limits.js';
import { isSourcePath } from '../../resources/classes/own-classes.js';
import { formatReference, type Reference } from '../../resources/values/value.js';
import { LineIndex } from '../../xml/line-index.js';
import { parseXml } from '../../xml/parser.js';
import { type Location, locationIn } from './definition.js';
import { mentionsInCode, mentionsInDocument } from './mentions.js';

export interface Usage extends Location {
  readonly isDeclaration: boolean;
}

/** Every place in the project's own resources, manifest and code that names a resource. */
export function usagesOf(
  { project, surroundings: { files }, file }: Analysis,
  reference: Reference,
): Usage[] {
  const wanted = formatReference(reference);
  const field = reference.name.replaceAll('.', '_');
  return [...new Set([file.path ?? [], project.ownFiles()].flat())].flatMap((path) => {
    const isCode = isSourcePath(path);
    const isText = isCode || /\.a?xml$/i.test(path);
    const text =
      isText && (files.stat(path)?.size ?? 0) <= LIMITS.valuesSize.maximum
        ? files.readText(path)?.text
        : undefined;
    if (!text?.includes(isCode ? field : reference.name) || (isCode && reference.framework))
      return [];
    const mentions = isCode ? mentionsInCode(text, reference) : mentionsInDocument(parseXml(text));
    const lines = new LineIndex(text);
    return [...mentions]
      .filter((mention) => formatReference(mention.reference) === wanted)
      .map(({ range, isDeclaration }) => ({ ...locationIn(path, lines, range), isDeclaration }));
  });
}
