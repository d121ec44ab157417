import type { LayoutFile } from '../engine/core/source.js';
import { viewRootOf } from '../engine/inflate/inflater.js';
import { computeLayout, type Layout } from '../engine/inflate/layout.js';
import type { ViewClasses } from '../engine/inflate/view-classes.js';
import type { Device } from '../platform/devices.js';
import type { Project, ThemeChoice } from '../resources/project/project.js';
import type { Resources } from '../resources/resources.js';
import type { Theme } from '../resources/theme.js';
import { findAttribute, type XmlDocument } from '../xml/document.js';
import { layoutFileOf } from './layout-files.js';
import type { ProjectView } from './project-view.js';

/** One version of one layout file, in its project, on one device. Layouts are computed when first asked for. */
export class Analysis {
  readonly document: XmlDocument;
  readonly project: Project;
  readonly classes: ViewClasses;
  readonly themeChoice: ThemeChoice;
  readonly theme: Theme;
  /** Says so if a fallback stands in for a part of the theme. */
  readonly themeNote?: string;
  private shown?: Layout;
  private atRuntime?: Layout;

  constructor(
    readonly file: LayoutFile,
    readonly surroundings: ProjectView,
    readonly device: Device,
    /** Show what a device would, with no `tools:` attributes or sample data. */
    readonly runtime: boolean,
    /** Preview it between the system bars and the action bar. */
    readonly decorations = false,
  ) {
    this.document = file.document;
    this.project = surroundings.project;
    this.classes = surroundings.classes;
    const roots = [file.document.root, viewRootOf(file.document)];
    const activity = roots
      .map((root) => root && findAttribute(root, 'tools:context'))
      .find(Boolean);
    this.themeChoice = this.project.themeFor(activity?.value, file.document.text);
    this.theme = surroundings.theme(this.themeChoice.style, device);
    const { brokenAt } = this.theme.style;
    if (brokenAt) {
      const known =
        brokenAt === this.theme.style.reference
          ? ''
          : `, which the theme ${this.themeChoice.style.name} extends,`;
      this.themeNote = `The style ${brokenAt.name}${known} was not found or extends itself. ${this.theme.base?.style.reference.name ?? ''} stands in for it.`;
    }
  }

  get resources(): Resources {
    return this.theme.resources;
  }

  /** The layout as it is previewed. Throws `LimitExceeded`. */
  get layout(): Layout {
    return (this.shown ??= this.compute(!this.runtime));
  }

  /** The layout as a device inflates it. Throws `LimitExceeded`. */
  get runtimeLayout(): Layout {
    return (this.atRuntime ??= this.layout.usedDesignTime ? this.compute(false) : this.layout);
  }

  onDevice(device: Device): Analysis {
    return new Analysis(this.file, this.surroundings, device, this.runtime, this.decorations);
  }

  /** The same file with other text, to try an edit before offering it. */
  withText(text: string): Analysis {
    return new Analysis(
      layoutFileOf(this.file.path ?? '', text),
      this.surroundings,
      this.device,
      this.runtime,
      this.decorations,
    );
  }

  private compute(designTime: boolean): Layout {
    const { file, theme, classes, surroundings } = this;
    return computeLayout(file, {
      theme,
      classes,
      designTime,
      decorations: this.decorations,
      assets: surroundings.assets,
      openLayout: (reference) => {
        const found = surroundings.layoutFiles.openResource(reference, theme.resources);
        return found && found.path === file.path ? file : found;
      },
    });
  }
}
