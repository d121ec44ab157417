import type {
  Choices,
  Configuration,
  HostMessage,
  Inspection,
  PageState,
  PreviewResult,
  PreviewView,
} from '../../server/src/protocol.js';
import { Assets } from './assets.js';
import type { Host } from './host.js';
import { restoreState, withFlags } from './state.js';

const COMPARED_DEVICES = ['small', 'phone', 'tablet'];
const COMPARED_FONT_SCALES = [1, 1.3, 2];

/** One picture of the layout, and what it was asked for with. */
interface Shot {
  readonly configuration: Configuration;
  readonly result: PreviewResult;
}

export type Change = 'state' | 'shots' | 'selection' | 'hover';

/** What the page shows, and the requests that keep it current. */
export class Model {
  state: PageState;
  shots: readonly Shot[] = [];
  /** The shot that the tree and the inspector describe. */
  activeShot = 0;
  choices?: Choices;
  layouts: readonly string[] = [];
  selected?: number;
  hovered?: number;
  inspection?: Inspection;
  /** Why the picture is not that of the newest text. */
  trouble?: string;
  readonly assets = new Assets();
  private readonly listeners: ((change: Change) => void)[] = [];
  private cursor?: number;
  private isFetching = false;
  private isStale = false;
  private inspections = 0;

  constructor(readonly host: Host) {
    this.state = restoreState(host.loadState());
  }

  get shot(): Shot | undefined {
    return this.shots.at(this.activeShot);
  }

  get views(): readonly PreviewView[] {
    return this.shot?.result.views ?? [];
  }

  subscribe(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  start(): void {
    this.host.listen((message) => this.receive(message));
    this.host.post({ type: 'ready', locked: this.state.locked });
    this.notify('state');
  }

  update(changes: Partial<PageState>): void {
    this.state = { ...this.state, ...changes };
    this.host.saveState(this.state);
    this.notify('state');
    if ('uri' in changes || 'configuration' in changes || 'compare' in changes) void this.refresh();
  }

  configure(changes: Configuration): void {
    this.update({ configuration: { ...this.state.configuration, ...changes } });
  }

  show(uri: string): void {
    if (uri !== this.state.uri) {
      this.selected = this.hovered = this.cursor = this.inspection = undefined;
      this.shots = [];
    }
    this.update({ uri });
    void this.loadChoices();
  }

  /** Selects a view as the user picks it, and moves the editor's cursor to it. */
  async pick(index: number | undefined, shot = this.activeShot): Promise<void> {
    const isOtherShot = shot !== this.activeShot;
    this.cursor = undefined;
    this.activeShot = shot;
    if (isOtherShot) this.notify('shots');
    const place = (await this.select(index))?.place;
    if (place) this.host.post({ type: 'reveal', place });
  }

  hover(index: number | undefined): void {
    if (index === this.hovered) return;
    this.hovered = index;
    this.notify('hover');
  }

  /** Asks again for the themes and locales, which an edit may have added to. */
  async loadChoices(): Promise<void> {
    const { uri } = this.state;
    const choices =
      uri === undefined
        ? undefined
        : await this.host.request('plumbline/choices', { uri }).catch(() => undefined);
    if (!choices || JSON.stringify(choices) === JSON.stringify(this.choices)) return;
    this.choices = choices;
    this.notify('state');
  }

  private notify(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }

  private receive(message: HostMessage): void {
    if (message.type === 'changed') void this.refresh();
    else if (message.type === 'cursor') {
      this.cursor = message.offset;
      // While a picture is on its way, the ranges held here are those of older text.
      if (!this.isFetching) void this.select(this.viewAtCursor());
    } else if (message.type === 'show') {
      const { uri, startId, configuration } = this.state;
      const { others = [], start } = message;
      this.layouts = others;
      // A reload keeps the user's choices, but a new command's file and flags come first.
      const isNewStart = start !== undefined && start.id !== startId;
      if (isNewStart)
        this.state = {
          ...this.state,
          startId: start.id,
          configuration: withFlags(configuration, start.defaults),
        };
      this.show(!isNewStart && uri !== undefined && others.includes(uri) ? uri : message.uri);
    }
  }

  private configurations(): Configuration[] {
    const { configuration, compare } = this.state;
    if (compare === 'fontScales')
      return COMPARED_FONT_SCALES.map((fontScale) => ({ ...configuration, fontScale }));
    if (compare === 'none') return [configuration];
    return COMPARED_DEVICES.map((device) => ({
      ...configuration,
      device,
      width: undefined,
      height: undefined,
      dpi: undefined,
    }));
  }

  /** One request is out at a time; whatever changes meanwhile is covered by a single further one. */
  private async refresh(): Promise<void> {
    this.isStale = true;
    if (this.isFetching) return;
    this.isFetching = true;
    while (this.isStale) {
      this.isStale = false;
      await this.fetchShots().catch(
        (error: Error) => (this.trouble = `The preview could not be updated: ${error.message}`),
      );
      this.notify('shots');
    }
    this.isFetching = false;
    await this.select(this.cursor === undefined ? this.selected : this.viewAtCursor());
  }

  private async fetchShots(): Promise<void> {
    const { uri, compare } = this.state;
    if (uri === undefined) return;
    const heldImages = this.assets.heldImages();
    const shots = await Promise.all(
      this.configurations().map(async (configuration) => {
        const result = await this.host.request('plumbline/preview', {
          uri,
          configuration,
          heldImages,
          secondary: compare !== 'none',
        });
        this.assets.take(result);
        return { configuration, result };
      }),
    );
    if (uri !== this.state.uri) return;
    this.trouble = shots.map(({ result }) => result.refusal).find(Boolean);
    if (this.trouble) return;
    this.shots = shots;
    this.activeShot = Math.min(this.activeShot, shots.length - 1);
  }

  /** The innermost view around the cursor. Of the views that one element brings, the selected one stays. */
  private viewAtCursor(): number | undefined {
    const { views, cursor = -1, selected = -1 } = this;
    const starts = views.map(({ range }) =>
      range && range[0] <= cursor && cursor <= range[1] ? range[0] : -1,
    );
    const innermost = starts.reduce((latest, start) => Math.max(latest, start), -1);
    if (innermost < 0) return undefined;
    return starts[selected] === innermost ? selected : starts.indexOf(innermost);
  }

  private async select(index: number | undefined): Promise<Inspection | undefined> {
    const { uri } = this.state;
    const view = index !== undefined && index < this.views.length ? index : undefined;
    const ticket = ++this.inspections;
    if (view !== this.selected) {
      this.selected = view;
      this.inspection = undefined;
      this.notify('selection');
    }
    if (view === undefined || uri === undefined) return undefined;
    const inspection = await this.host
      .request('plumbline/inspect', { uri, configuration: this.shot?.configuration, view })
      .catch(() => null);
    if (ticket !== this.inspections) return undefined;
    this.inspection = inspection ?? undefined;
    this.notify('selection');
    return this.inspection;
  }
}
