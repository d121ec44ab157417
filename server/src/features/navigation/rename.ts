import type { Analysis } from '../../analysis/analysis.js';
import { isSourcePath } from '../../resources/classes/own-classes.js';
import { fileNameOf, parentOf, resourceNameOf } from '../../resources/file-system.js';
import { parseFolderName } from '../../resources/qualifiers.js';
import type { Variant } from '../../resources/source.js';
import { formatReference, type Reference } from '../../resources/values/value.js';
import type { Location } from './definition.js';
import { usagesOf } from './references.js';

/** A resource becomes a field of the R class, so these cannot name one. */
const JAVA_KEYWORDS =
  'abstract assert boolean break byte case catch char class const continue default do double else enum extends false final finally float for goto if implements import instanceof int interface long native new null package private protected public return short static strictfp super switch synchronized this throw throws transient true try void volatile while'.split(
    ' ',
  );

export interface Renaming {
  readonly edits: readonly (Location & { readonly text: string })[];
  /** Files to move once the edits are made. */
  readonly moves: readonly { readonly from: string; readonly to: string }[];
}

function ownVariants({ project, resources }: Analysis, reference: Reference): Variant[] {
  const paths = new Set(project.ownFiles());
  // One definition of a string is enough, and spares reading every translation.
  const variants = project.table.variants(
    reference,
    reference.type === 'string' ? resources.matcher : undefined,
  );
  return variants.filter(({ origin }) => origin && paths.has(origin.path));
}

/** The files that are the resource, in every folder of every flavour and module. */
function filesOf({ project }: Analysis, { type, name }: Reference): string[] {
  const isVariant = (path: string): boolean =>
    resourceNameOf(path) === name &&
    !isSourcePath(path) &&
    parseFolderName(fileNameOf(parentOf(path))).type === type;
  return [...new Set(project.ownFiles())].filter(isVariant);
}

/** Why a resource cannot be renamed, if it cannot. */
export function renameObstacle(analysis: Analysis, reference: Reference): string | undefined {
  const name = formatReference(reference);
  if (reference.type === 'style' || reference.type === 'attr')
    return `${name} cannot be renamed here: other styles may depend on its name.`;

  const isOwn =
    !reference.framework &&
    (reference.type === 'id' || ownVariants(analysis, reference).length > 0);
  return isOwn ? undefined : `${name} is not defined in this project.`;
}

/** The edits that rename a resource everywhere, or why the new name will not do. */
export function renameResource(
  analysis: Analysis,
  reference: Reference,
  name: string,
): Renaming | { refusal: string } {
  const { resources, document } = analysis;
  const files = filesOf(analysis, reference);
  const renamed = { ...reference, name };
  // Many layouts may share an id, so only a clash inside this one matters.
  const isTaken =
    reference.type === 'id' ? document.text.includes(`"@+id/${name}"`) : resources.has(renamed);
  const refusal =
    renameObstacle(analysis, reference) ??
    (JAVA_KEYWORDS.includes(name) ? `${name} is a Java keyword.` : undefined) ??
    (!/^[A-Za-z_][\w.]*$/.test(name)
      ? 'A name is letters, digits and underscores, and does not start with a digit.'
      : undefined) ??
    (files.length > 0 && !/^[a-z][a-z\d_]*$/.test(name)
      ? "A file's name may hold only lower-case letters, digits and underscores."
      : undefined) ??
    (isTaken && name !== reference.name
      ? `${formatReference(renamed)} already exists.`
      : undefined);
  if (refusal) return { refusal };
  return {
    edits: usagesOf(analysis, reference).map((usage) => ({
      ...usage,
      text: isSourcePath(usage.path) ? name.replaceAll('.', '_') : name,
    })),
    moves:
      name === reference.name
        ? []
        : files.map((from) => ({
            from,
            to: `${parentOf(from)}/${name}${fileNameOf(from).slice(resourceNameOf(from).length)}`,
          })),
  };
}
