import type { Attributes } from '../../core/attributes.js';
import type { MeasureSpec } from '../../core/measure-spec.js';
import type { Child } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { FrameLayout, FrameParams } from '../frame-layout.js';
import { RelativeLayout } from '../relative/relative-layout.js';
import { RelativeParams } from '../relative/rules.js';
import { measureWithPercentages, Percentages } from './percentages.js';

class PercentFrameParams extends FrameParams {
  readonly percentages: Percentages = new Percentages(this);
}

class PercentRelativeParams extends RelativeParams {
  readonly percentages: Percentages = new Percentages(this);
}

export class PercentFrameLayout extends FrameLayout {
  declare readonly children: Child<PercentFrameParams>[];

  override get requiresChildSizes(): boolean {
    return false;
  }

  override createParams(attributes: Attributes): PercentFrameParams {
    return new PercentFrameParams(attributes);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    measureWithPercentages(this, this.children, () => {
      super.onMeasure(widthSpec, heightSpec);
    });
  }
}

export class PercentRelativeLayout extends RelativeLayout {
  declare readonly children: Child<PercentRelativeParams>[];

  override get requiresChildSizes(): boolean {
    return false;
  }

  override createParams(attributes: Attributes): PercentRelativeParams {
    return new PercentRelativeParams(attributes, this.rtl);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    measureWithPercentages(this, this.children, () => {
      super.onMeasure(widthSpec, heightSpec);
    });
  }
}

export type PercentLayout = PercentFrameLayout | PercentRelativeLayout;

export function isPercentLayout(view: View | undefined): view is PercentLayout {
  return view instanceof PercentFrameLayout || view instanceof PercentRelativeLayout;
}
