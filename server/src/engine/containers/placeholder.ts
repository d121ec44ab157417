import { simpleName } from '../../platform/classes.js';
import type { Canvas } from '../core/canvas.js';
import type { ViewInit } from '../core/view.js';
import { FrameLayout } from './frame-layout.js';

const EMPTY_SIZE_DP = 48;

/** Stands in for a view of which nothing is known: a labelled box that still shows its children. */
export class Placeholder extends FrameLayout {
  private readonly label: string;

  constructor(init: ViewInit) {
    super(init);
    this.label = simpleName(this.attributes.string('android:name') ?? init.lineage[0]);
  }

  /** The real class may well have defaults of its own. */
  override get requiresChildSizes(): boolean {
    return false;
  }

  override onFinishInflate(): void {
    const layout = this.attributes.reference('tools:layout');
    if (layout && this.context.isDesignTime()) this.context.inflateInto(this, layout);
    if (this.children.length > 0) return;
    this.minWidth ||= this.context.dp(2 * EMPTY_SIZE_DP);
    this.minHeight ||= this.context.dp(EMPTY_SIZE_DP);
  }

  override drawContent(canvas: Canvas): void {
    if (this.children.every((child) => child.source?.file === this.source?.file))
      canvas.placeholder(this.bounds, this.label);
  }
}
