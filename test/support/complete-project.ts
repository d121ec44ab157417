import { STANDARD_DEVICES } from '../../server/src/platform/devices.js';
import { type AnalysisOptions, LayoutService } from '../../server/src/service.js';
import {
  ASSETS,
  type Files,
  LAYOUT_PATH,
  memoryFileSystem,
  projectFiles,
  withNamespaces,
} from './project.js';

/** A project in memory whose only libraries are those of the built-in table. It serves many layouts. */
export class CompleteProject {
  readonly files: Files;
  private readonly service: LayoutService;

  constructor(files: Files) {
    this.files = projectFiles('', files);
    this.service = new LayoutService(memoryFileSystem(this.files), ASSETS);
  }

  analyze(xml: string, options: Partial<AnalysisOptions>) {
    const empty = this.service.analyze(LAYOUT_PATH, {
      device: STANDARD_DEVICES.phone,
      ...options,
    })!;
    Object.defineProperty(empty.project, 'isComplete', { value: true });
    return empty.withText(withNamespaces(xml));
  }

  /** Runs `action` while some files, by absolute path, have other text. */
  withFiles(changed: Files, action: () => void) {
    const before = { ...this.files };
    const announce = () => {
      for (const path of Object.keys(changed)) this.service.fileChanged(path, 'addedOrRemoved');
    };
    Object.assign(this.files, changed);
    announce();
    try {
      action();
    } finally {
      for (const path of Object.keys(changed)) Reflect.deleteProperty(this.files, path);
      Object.assign(this.files, before);
      announce();
    }
  }
}
