import type { Analysis } from '../analysis/analysis.js';
import { choicesFor } from '../features/preview/choices.js';
import { inspectView } from '../features/preview/inspection.js';
import { buildPreview } from '../features/preview/preview.js';
import { LimitExceeded } from '../limits.js';
import { paintLayout, standaloneSvg } from '../paint/picture.js';
import type { Configuration, PreviewResult, Requests, Settings } from '../protocol.js';
import type { LayoutService } from '../service.js';
import { pathOfUri, uriOfPath } from './uris.js';

export type RequestHandlers = {
  readonly [Method in keyof Requests]: (params: Requests[Method][0]) => Requests[Method][1];
};

interface PreviewEnvironment {
  readonly service: LayoutService;
  /** The editor's settings or the command line's flags. */
  overridesFor(path: string): Settings;
  versionOf(uri: string): number;
}

const UNREADABLE = 'The file cannot be read.';

function refusal(version: number, reason: string): PreviewResult {
  return { version, svg: '', views: [], problems: [], notes: [], fonts: [], refusal: reason };
}

/** Answers the preview page, whichever way its requests arrive. */
export function previewHandlers(environment: PreviewEnvironment): RequestHandlers {
  const { service } = environment;
  const analyze = (uri: string, configuration?: Configuration): Analysis | undefined => {
    const path = pathOfUri(uri);
    return service.analyze(
      path,
      service.optionsFor(path, configuration ?? {}, environment.overridesFor(path)),
    );
  };
  const required = (analysis: Analysis | undefined): Analysis => {
    if (!analysis) throw new Error(UNREADABLE);
    return analysis;
  };
  return {
    'plumbline/preview': ({ uri, configuration, heldImages }) => {
      const version = environment.versionOf(uri);
      try {
        const analysis = analyze(uri, configuration);
        if (!analysis) return refusal(version, UNREADABLE);
        const preview = buildPreview(analysis, service.problemsOf(analysis), heldImages);
        return {
          ...preview,
          version,
          notes: [...service.settingsFor(pathOfUri(uri), {}).problems, ...preview.notes],
        };
      } catch (error) {
        if (error instanceof LimitExceeded) return refusal(version, error.message);
        throw error;
      }
    },
    'plumbline/inspect': ({ uri, configuration, view }) =>
      inspectView(required(analyze(uri, configuration)), view, uriOfPath),
    'plumbline/choices': ({ uri }) => choicesFor(required(analyze(uri))),
    'plumbline/export': ({ uri, configuration }) => ({
      svg: standaloneSvg(paintLayout(required(analyze(uri, configuration))), service.assets),
    }),
  };
}
