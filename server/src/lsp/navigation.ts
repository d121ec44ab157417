import {
  LSPErrorCodes,
  RenameFile,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { definitionAt, mentionAt } from '../features/navigation/definition.js';
import { linksIn } from '../features/navigation/links.js';
import { usagesOf } from '../features/navigation/references.js';
import { renameObstacle, renameResource, type Renaming } from '../features/navigation/rename.js';
import { uriOfPath } from '../host/uris.js';
import { toLocation, toRange } from './convert.js';
import type { Server } from './server.js';
import { toWorkspaceEdit } from './workspace-edit.js';

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

function toEdit({ edits, moves }: Renaming): WorkspaceEdit {
  const byUri = new Map<string, TextEdit[]>();
  for (const edit of edits) {
    const { uri, range } = toLocation(edit);
    byUri.set(uri, [...(byUri.get(uri) ?? []), { range, newText: edit.text }]);
  }
  return toWorkspaceEdit(
    byUri,
    [],
    moves.map(({ from, to }) => RenameFile.create(uriOfPath(from), uriOfPath(to))),
  );
}

/** Definitions, references, renaming and links. */
export function registerNavigation(server: Server): void {
  const { connection } = server;
  connection.onDefinition(
    server.handler('definition', (analysis, { position }) =>
      definitionAt(analysis, analysis.document.lines.offsetAt(position)).map(toLocation),
    ),
  );
  connection.onReferences(
    server.handler('references', (analysis, { position, context }) => {
      const mention = mentionAt(analysis, analysis.document.lines.offsetAt(position));
      return (
        mention &&
        usagesOf(analysis, mention.reference)
          .filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
          .map(toLocation)
      );
    }),
  );
  connection.onPrepareRename(
    server.handler('rename', (analysis, { position }) => {
      const mention = mentionAt(analysis, analysis.document.lines.offsetAt(position));
      const obstacle = mention && renameObstacle(analysis, mention.reference);
      return obstacle
        ? refuse(obstacle)
        : mention && toRange(analysis.document.lines, mention.range);
    }),
  );
  connection.onRenameRequest(
    server.handler('rename', (analysis, { position, newName }) => {
      const mention = mentionAt(analysis, analysis.document.lines.offsetAt(position));
      const renaming = mention && renameResource(analysis, mention.reference, newName);
      return renaming && ('refusal' in renaming ? refuse(renaming.refusal) : toEdit(renaming));
    }),
  );
  connection.onDocumentLinks(
    server.handler('links', (analysis) =>
      linksIn(analysis).map(({ range, path, line }) => ({
        range: toRange(analysis.document.lines, range),
        target: uriOfPath(path) + (line === undefined ? '' : `#L${line + 1}`),
      })),
    ),
  );
}
