/** The types that cross a process boundary: settings, the preview, and the custom requests. */

/** Left, top, right, bottom in pixels. */
export type Edges = readonly [number, number, number, number];

export type Severity = 'error' | 'warning' | 'info';

/** The screen to lay out on. What is left out comes from `device`, and by default from `phone`. */
export interface Configuration {
  readonly device?: string;
  /** In pixels. */
  readonly width?: number;
  readonly height?: number;
  readonly dpi?: number;
  /** Swaps the width and the height. */
  readonly rotated?: boolean;
  readonly fontScale?: number;
  readonly rtl?: boolean;
  readonly night?: boolean;
  readonly locale?: string;
  readonly theme?: string;
  /** Leave out `tools:` attributes and sample data. */
  readonly runtime?: boolean;
  /** Show the system bars and the theme's action bar, and give the layout the room between them. */
  readonly decorations?: boolean;
}

/** The content of `plumbline.json`, and of the editor's `plumbline.*` settings. */
export interface Settings {
  readonly theme?: string;
  readonly resourceFolders?: readonly string[];
  readonly libraryFolder?: string;
  readonly minSdk?: number;
  readonly viewClasses?: Readonly<Record<string, string>>;
  readonly rules?: Readonly<Record<string, Severity | 'off' | undefined>>;
  /** What `plumbline check` runs on. The editor starts with the first of each. */
  readonly devices?: readonly string[];
  readonly fontScales?: readonly number[];
  readonly locales?: readonly string[];
  readonly inlayHints?: boolean;
}

/** A bundled font; `file` is its name in the `fonts` folder. */
export interface FontFace {
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly file: string;
}

/** A mark that makes a container's logic visible. */
export type OverlayMark =
  | {
      readonly kind: 'line' | 'arrow';
      readonly from: readonly [number, number];
      readonly to: readonly [number, number];
      readonly dashed?: boolean;
    }
  /** `flexible` marks room that stretches: a weighted share, a flexible track. */
  | { readonly kind: 'area'; readonly box: Edges; readonly flexible?: boolean }
  /** Centred on its point. */
  | { readonly kind: 'label'; readonly at: readonly [number, number]; readonly text: string };

/** A view as `plumbline layout --json` prints it. */
export interface ViewBox {
  /** The name of the file that holds the element. */
  readonly layout: string;
  /** From 1. */
  readonly line: number;
  readonly tag: string;
  /** On the screen, before scrolling and transforms; `null` for a view that is gone or inside one. */
  readonly box: Edges | null;
  readonly id?: string;
  /** Why the box may not be where a device puts it. */
  readonly approximate?: string;
}

export interface PreviewView extends ViewBox {
  /** An index into the views; absent for a root. */
  readonly parent?: number;
  /** The offsets of the element in the previewed file that stands for it: its own, or an `include`. */
  readonly range?: readonly [number, number];
  /** It comes from another file. */
  readonly included?: boolean;
  readonly measures: number;
  /** The least and greatest scroll offset on each axis, as left, top, right, bottom. */
  readonly scroll?: Edges;
}

export interface PreviewProblem {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly line: number;
  /** The index of the view at fault. */
  readonly view?: number;
}

export interface HierarchyCost {
  readonly views: number;
  readonly depth: number;
  readonly measures: number;
}

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  readonly fontScale: number;
  readonly theme: string;
}

export interface PreviewParams {
  readonly uri: string;
  readonly configuration?: Configuration;
  /** With this, images are left out of the SVG and those not listed here come in `images`. */
  readonly heldImages?: readonly string[];
  /** One more picture beside the main one: the editor's diagnostics and hovers stay on the main one's device. */
  readonly secondary?: boolean;
}

export interface PreviewResult {
  /** The document's version; 0 for a file that is not open. */
  readonly version: number;
  readonly svg: string;
  readonly views: readonly PreviewView[];
  readonly problems: readonly PreviewProblem[];
  /** The fallbacks in use, and what could not be read. */
  readonly notes: readonly string[];
  readonly fonts: readonly FontFace[];
  /** Data URIs by the id in an `<image>`'s `data-image`. */
  readonly images?: Readonly<Record<string, string>>;
  readonly screen?: Screen;
  readonly cost?: HierarchyCost;
  /** Why there is no picture. */
  readonly refusal?: string;
}

export interface ViewParams {
  readonly uri: string;
  readonly configuration?: Configuration;
  /** An index into the preview's views. */
  readonly view: number;
}

/** A place in a file; line and character count from 0. */
export interface Place {
  readonly uri: string;
  readonly line: number;
  readonly character: number;
}

export interface InspectedAttribute {
  readonly name: string;
  readonly value: string;
  /** The style, theme attribute and resources that the value came through. */
  readonly source?: string;
}

export interface Inspection {
  readonly className: string;
  readonly place?: Place;
  readonly margins: Edges;
  readonly padding: Edges;
  /** From the view's top. */
  readonly baseline?: number;
  readonly specs: { readonly width: string; readonly height: string };
  readonly why: { readonly width: string; readonly height: string; readonly place: string };
  readonly attributes: readonly InspectedAttribute[];
  /** For the view and everything in it. */
  readonly cost: HierarchyCost;
  /** The logic of the view's parent and of the view itself, each in that container's coordinates. */
  readonly overlays: readonly { readonly view: number; readonly marks: readonly OverlayMark[] }[];
}

/** What the preview's controls can offer for a file. */
export interface Choices {
  readonly devices: Readonly<Record<string, Pick<Screen, 'width' | 'height' | 'dpi'>>>;
  readonly themes: readonly string[];
  readonly locales: readonly string[];
}

/** The custom requests, each with its parameters and result. */
export interface Requests {
  'plumbline/preview': [PreviewParams, PreviewResult];
  'plumbline/inspect': [ViewParams, Inspection | null];
  'plumbline/choices': [{ readonly uri: string }, Choices];
  /** The picture as an SVG that holds its images and fonts. */
  'plumbline/export': [PreviewParams, { readonly svg: string }];
}

/** Sent by the server when something that previews depend on has changed, with `{ uri }` if it is an open document. */
export type ChangedNotification = 'plumbline/changed';

/** The preview page's state as it is stored. Later releases add fields and keep these. */
export interface PageState {
  readonly formatVersion: 1;
  readonly uri?: string;
  /** The run of `plumbline preview` whose file and flags have been applied. */
  readonly startId?: string;
  readonly locked: boolean;
  readonly configuration: Configuration;
  readonly mode: 'design' | 'blueprint' | 'both';
  readonly compare: 'none' | 'devices' | 'fontScales';
  /** The screen's CSS pixels for one dp; absent to fit the pane. */
  readonly zoom?: number;
  readonly showsLogic: boolean;
  readonly showsHeat: boolean;
  readonly showsPanel: boolean;
}

/** What the page says to its host: VS Code, or `plumbline preview`. */
export type PageMessage =
  | { readonly type: 'ready'; readonly locked: boolean }
  | {
      readonly type: 'request';
      readonly id: number;
      readonly method: keyof Requests;
      readonly params: unknown;
    }
  | { readonly type: 'reveal'; readonly place: Place }
  | { readonly type: 'lock'; readonly locked: boolean }
  | { readonly type: 'save'; readonly format: 'svg' | 'png'; readonly base64: string };

export type HostMessage =
  | {
      readonly type: 'show';
      readonly uri: string;
      /** The layouts that the page may switch to. */
      readonly others?: readonly string[];
      /** One run of `plumbline preview`, and what its flags ask for. */
      readonly start?: { readonly id: string; readonly defaults: Configuration };
    }
  | { readonly type: 'changed' }
  | { readonly type: 'cursor'; readonly offset: number }
  | {
      readonly type: 'response';
      readonly id: number;
      readonly result?: unknown;
      readonly error?: string;
    };
