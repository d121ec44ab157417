import type { ClassFact } from '../../platform/facts.js';
import type { Settings } from '../../protocol.js';
import type { FolderSource } from '../folder-source.js';
import type { ResourceTable } from '../resource-table.js';
import type { Resources } from '../resources.js';
import type { Reference } from '../values/value.js';

/** Overrides for what would otherwise be found from the project's files. Folders are absolute. */
export type ProjectSettings = Pick<
  Settings,
  'theme' | 'resourceFolders' | 'libraryFolder' | 'minSdk' | 'viewClasses'
>;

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
  /** What could not be read so far, and why. */
  notes(): string[];
  /** `activity` is the layout's `tools:context`; its text hints at a theme where nothing names one. */
  themeFor(activity: string | undefined, layoutText: string): ThemeChoice;
  /** Whether any style of the app, in any flavour or folder, or any activity's theme, sets an attribute. */
  anyThemeSets(key: string, resources: Resources): boolean;
  ownClass(className: string): OwnClass | undefined;
  /** Classes of the app's own that may be views. */
  likelyViewClasses(): string[];
  /** Whether the app's code inflates a layout with no parent, so that nothing reads its root's sizes. */
  inflatesWithoutParent(layoutName: string): boolean;
  /** The app's own files that can name a resource, in every module and flavour: resources, manifests and code. */
  ownFiles(): string[];
}
