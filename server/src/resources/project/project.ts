import type { ClassFact } from '../../platform/facts.js';
import type { FolderSource } from '../folder-source.js';
import type { ResourceTable } from '../resource-table.js';
import type { Reference } from '../values/value.js';

/** Overrides for what would otherwise be found from the project's files. */
export interface ProjectSettings {
  readonly theme?: string;
  /** Absolute paths; later ones win. */
  readonly resourceFolders?: readonly string[];
  /** A folder of AARs or unpacked AARs, taken as all of the project's libraries. */
  readonly libraryFolder?: string;
  readonly minSdk?: number;
  /** Lays a class out as another: `{ "com.example.Badge": "TextView" }`. */
  readonly viewClasses?: Readonly<Record<string, string>>;
}

export interface ThemeChoice {
  readonly style: Reference;
  /** `default` means that nothing named a theme, so what it lacks proves nothing. */
  readonly origin: 'setting' | 'activity' | 'application' | 'default';
}

/** A class of the app's own. */
export interface OwnClass extends ClassFact {
  readonly path?: string;
  readonly offset?: number;
}

/** What a layout's surroundings say about it. */
export interface Project {
  /** The folders of the app's own resources, in rising priority. */
  readonly folders: readonly FolderSource[];
  readonly table: ResourceTable;
  /** Whether every resource and `app:` attribute is known, so that a name not found does not exist. */
  readonly isComplete: boolean;
  readonly minSdk?: number;
  /** `activity` is the layout's `tools:context`. */
  themeFor(activity: string | undefined): ThemeChoice;
  ownClass(className: string): OwnClass | undefined;
}
