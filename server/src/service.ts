import { Analysis } from './analysis/analysis.js';
import { LayoutFiles } from './analysis/layout-files.js';
import { ProjectView } from './analysis/project-view.js';
import type { Assets } from './platform/assets.js';
import type { Device } from './platform/devices.js';
import type { FileSystem } from './resources/file-system.js';
import type { Project, ProjectSettings } from './resources/project/project.js';
import { Workspace } from './resources/workspace.js';

export interface AnalysisOptions extends ProjectSettings {
  readonly device: Device;
  readonly runtime?: boolean;
}

/** The facade that the language server and the command line share. */
export class LayoutService {
  private readonly workspace: Workspace;
  private readonly layoutFiles: LayoutFiles;
  private readonly views = new WeakMap<Project, ProjectView>();

  constructor(files: FileSystem, assets: Assets) {
    this.workspace = new Workspace(files, assets);
    this.layoutFiles = new LayoutFiles(files);
  }

  /** Nothing if the file cannot be read. Throws `LimitExceeded` for one that is too large. */
  analyze(
    path: string,
    { device, runtime = false, ...settings }: AnalysisOptions,
  ): Analysis | undefined {
    const file = this.layoutFiles.open(path);
    if (!file) return undefined;
    const project = this.workspace.projectOf(path, settings);
    const view =
      this.views.get(project) ?? new ProjectView(project, this.workspace, this.layoutFiles);
    this.views.set(project, view);
    return new Analysis(file, view, device, runtime);
  }
}
