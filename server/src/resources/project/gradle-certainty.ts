import type { VersionCatalog } from './version-catalog.js';

/** Plugins that add neither resources nor libraries with any. Every other one may. */
const HARMLESS_PLUGIN =
  /^(?:com\.android\.|org\.jetbrains\.(?:kotlin|dokka)|kotlinx?-|com\.google\.(?:devtools\.ksp|dagger\.hilt)|dagger\.hilt|androidx\.(?:navigation\.safeargs|room)|(?:android|android-library|maven-publish|signing|jacoco|checkstyle|idea|eclipse)$)|ktlint|detekt|spotless/;
const PLUGIN =
  /\b(?:id[ \t(]+|apply[ \t(]+plugin\s*[:=]\s*)["']([^"']+)["']|\balias[ \t(]+(?:libs\.plugins\.)?([\w.]+)|\bapply\s*</g;
/** Each of these words starts something that can add resources. */
const SOURCE_OF_RESOURCES =
  /\b(?!\w*[tT]est)(?:\w*[iI]mplementation|[a-z]\w*Api|api|compile)\b(?=["']?[ \t]*[(,"'\w])|\bres\s*[.{]\s*(?:srcDir|setSrcDirs|directories)|\bresValue|\bapply[\s(]*from\b|\bregisterGeneratedRes|\baddGeneratedSource/g;

/** How many statements of a script may add resources. A reader that understood fewer has missed one. */
export function countSourcesOfResources(script: string): number {
  // A library's own name may end in `-api`.
  return (
    script
      .replace(/["'][^"'\n]*[:.][^"'\n]*["']|\b(?:libs|projects)\.[\w.]+/g, '""')
      .match(SOURCE_OF_RESOURCES)?.length ?? 0
  );
}

export function hasOnlyHarmlessPlugins(script: string, catalog: VersionCatalog): boolean {
  return [...script.matchAll(PLUGIN)].every(([, id, alias]) =>
    HARMLESS_PLUGIN.test(id ?? catalog.plugin(alias) ?? ''),
  );
}
