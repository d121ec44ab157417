import type { AttributeValues } from '../../core/context.js';
import type { Child } from '../../core/view-group.js';
import { type View, VISIBILITIES } from '../../core/view.js';
import { ConstraintLayout } from './constraint-layout.js';
import { Barrier, Guideline } from './helpers.js';
import { readStartState, type ViewState } from './motion-scene.js';
import type { ConstraintParams } from './params.js';

/** A ConstraintLayout at rest in the start state of its scene. */
export class MotionLayout extends ConstraintLayout {
  private readonly fromScene = new Map<View, ConstraintParams>();

  override constraintsOf(child: Child<ConstraintParams>): ConstraintParams {
    return this.fromScene.get(child) ?? child.params;
  }

  override onFinishInflate(): void {
    const { attributes, context } = this;
    if (attributes.boolean('app:applyMotionScene', true)) {
      const description = attributes.value('app:layoutDescription');
      const start = readStartState(description, context.theme, attributes.id('app:currentState'));
      for (const child of this.children) {
        const state = child.id === undefined ? undefined : start.get(child.id);
        if (!state) continue;
        this.applyLayout(child, state);
        this.applyVisibility(child, state);
      }
    }
    super.onFinishInflate();
  }

  private applyLayout(child: View, { layout, overrides }: ViewState): void {
    const written = [...child.params.attributes.written].map(([key, { value }]) => [key, value]);
    const values = {
      ...(layout ?? (Object.fromEntries(written) as AttributeValues)),
      ...overrides,
    };
    const params = this.createParams(this.context.attributesOf(values));
    params.resolveDirection(child.rtl);
    this.fromScene.set(child, params);
  }

  private applyVisibility(child: View, { properties, overrides }: ViewState): void {
    const attributes = this.context.attributesOf({ ...properties, ...overrides });
    const isLine = child instanceof Guideline || child instanceof Barrier;
    if (isLine || attributes.enumName('app:visibilityMode') === 'ignore') return;
    const visibility = attributes.integer('android:visibility', properties ? 0 : -1);
    child.visibility = VISIBILITIES[visibility] ?? child.visibility;
  }
}
