/** A Maven coordinate. With no version, as under a BOM, the newest on the disk is taken. */
export interface Dependency {
  readonly group: string;
  readonly name: string;
  readonly version?: string;
}

export interface Manifest {
  readonly minSdk?: number;
  readonly hasApplication: boolean;
  readonly applicationTheme?: string;
  /** The theme of an app that may or may not be the one that shows these layouts. */
  readonly likelyTheme?: string;
  /** Themes by the activity's name as the manifest writes it, which may leave out the app's package. */
  readonly activityThemes: ReadonlyMap<string, string>;
}

/** What a project's build files say, read as text. Every list is in rising priority. */
export interface ProjectDescription {
  readonly resourceFolders: readonly string[];
  /** Resources that only some builds have: other flavours, or the app around a library module. */
  readonly fallbackFolders: readonly string[];
  /** Values that the build makes, by `type/name`. */
  readonly generatedValues: ReadonlyMap<string, string>;
  readonly sourceFolders: readonly string[];
  /** All the modules' resources and code, tests too: what a rename must reach. */
  readonly allFolders: readonly string[];
  readonly manifest: Manifest;
  readonly minSdk?: number;
  readonly dependencies: readonly Dependency[];
  /** AARs and unpacked AARs that are in the project itself. */
  readonly localLibraries: readonly string[];
  /** False when the build may add libraries or resources that could not be read from its text. */
  readonly isExhaustive: boolean;
}
