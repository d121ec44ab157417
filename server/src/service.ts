import { Analysis } from './analysis/analysis.js';
import { configurationForFolder, deviceOf } from './analysis/configuration.js';
import { LayoutFiles } from './analysis/layout-files.js';
import { ProjectView } from './analysis/project-view.js';
import { checkLayout } from './diagnostics/check.js';
import { RULES } from './diagnostics/rules/index.js';
import type { Problem } from './diagnostics/rule.js';
import type { Assets } from './platform/assets.js';
import type { Device } from './platform/devices.js';
import type { Configuration, Settings } from './protocol.js';
import { withEditedText } from './resources/edited-files.js';
import { type FileSystem, fileNameOf, parentOf } from './resources/file-system.js';
import type { Project } from './resources/project/project.js';
import {
  mergeSettings,
  type ReadSettings,
  readSettingsFile,
  SETTINGS_FILE,
} from './resources/project/settings-file.js';
import { Workspace, type WorkspaceOptions } from './resources/workspace.js';

const MAX_KEPT_ANALYSES = 8;

/** Settings here override those of the project's `plumbline.json`. */
export interface AnalysisOptions extends Settings {
  readonly device: Device;
  readonly runtime?: boolean;
  readonly decorations?: boolean;
}

/** The facade that the language server and the command line share. It needs no editor and no disk of its own. */
export class LayoutService {
  /** The disk, with unsaved text over it. */
  readonly files: FileSystem;
  private readonly edited = new Map<string, { text: string }>();
  private readonly workspace: Workspace;
  private readonly layoutFiles: LayoutFiles;
  private readonly settingsFiles = new Map<string, ReadSettings>();
  private readonly views = new WeakMap<Project, ProjectView>();
  private readonly analyses = new Map<string, Analysis>();
  private readonly checks = new WeakMap<
    Analysis,
    { rules: Settings['rules']; problems?: Problem[] }
  >();

  constructor(
    disk: FileSystem,
    readonly assets: Assets,
    options?: WorkspaceOptions,
  ) {
    this.files = withEditedText(disk, this.edited);
    this.workspace = new Workspace(this.files, assets, options);
    this.layoutFiles = new LayoutFiles(this.files);
  }

  /** Takes an editor's text for a file; with none, the disk's again. Returns whether layouts may have changed. */
  setText(path: string, text: string | undefined): boolean {
    const existed = this.files.stat(path) !== undefined;
    if (text === undefined) this.edited.delete(path);
    else this.edited.set(path, { text });
    return this.fileChanged(
      path,
      existed === (this.files.stat(path) !== undefined) ? 'edited' : 'addedOrRemoved',
    );
  }

  /** Returns whether layouts may have changed. */
  fileChanged(path: string, change: 'edited' | 'addedOrRemoved'): boolean {
    const isSettings = fileNameOf(path) === SETTINGS_FILE;
    if (isSettings) this.settingsFiles.clear();
    this.layoutFiles.forget(path);
    this.analyses.clear();
    return this.workspace.fileChanged(path, change) || isSettings;
  }

  /** The folders that the files analysed so far take resources from. */
  resourceFolders(): string[] {
    return this.workspace.resourceFolders();
  }

  /** The settings for a file: its project's `plumbline.json` under the overrides. */
  settingsFor(path: string, overrides: Settings): ReadSettings {
    const folder = parentOf(path);
    const stored = this.settingsFiles.get(folder) ?? readSettingsFile(this.files, folder);
    this.settingsFiles.set(folder, stored);
    const settings = mergeSettings(stored.settings, overrides);
    const unknownRules = Object.keys(settings.rules ?? {}).filter(
      (id) => !RULES.some((rule) => rule.id === id),
    );
    return {
      settings,
      problems: [
        ...stored.problems,
        ...unknownRules.map((id) => `The settings name "${id}", which is not a rule.`),
      ],
    };
  }

  /** The options for a preview's configuration. What it leaves open comes from the settings. */
  optionsFor(path: string, configuration: Configuration, overrides: Settings): AnalysisOptions {
    const { devices, fontScales, locales } = this.settingsFor(path, overrides).settings;
    const stored = {
      device: devices?.find((name) => name !== 'all'),
      fontScale: fontScales?.at(0),
      locale: locales?.find((locale) => locale !== 'all'),
    };
    const { theme, runtime, decorations } = configuration;
    const namesScreen =
      (configuration.device ?? configuration.width ?? stored.device) !== undefined;
    const layers = [namesScreen ? {} : configurationForFolder(path), stored, configuration];
    const device = deviceOf(
      Object.fromEntries(
        layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined),
      ),
    );
    return {
      ...overrides,
      ...(typeof theme === 'string' && theme && { theme }),
      device,
      runtime,
      decorations,
    };
  }

  /** Nothing if the file cannot be read. Throws `LimitExceeded` for one that is too large. */
  analyze(path: string, options: AnalysisOptions): Analysis | undefined {
    const { device, runtime = false, decorations = false, ...overrides } = options;
    const { settings } = this.settingsFor(path, overrides);
    const project = this.workspace.projectOf(path, settings);
    const key = JSON.stringify([path, device, runtime, decorations, settings]);
    const known = this.analyses.get(key);
    if (known?.project === project) return known;

    const file = this.layoutFiles.open(path);
    if (!file) return undefined;
    const view =
      this.views.get(project) ?? new ProjectView(project, this.workspace, this.layoutFiles);
    this.views.set(project, view);
    const analysis = new Analysis(file, view, device, runtime, decorations);
    if (this.analyses.size >= MAX_KEPT_ANALYSES) this.analyses.clear();
    this.analyses.set(key, analysis);
    this.checks.set(analysis, { rules: settings.rules });
    return analysis;
  }

  /** The problems of an analysis, under the rule settings that it was made with. Throws `LimitExceeded`. */
  problemsOf(analysis: Analysis): readonly Problem[] {
    const check = this.checks.get(analysis) ?? { rules: undefined };
    return (check.problems ??= checkLayout(analysis, check.rules));
  }
}
