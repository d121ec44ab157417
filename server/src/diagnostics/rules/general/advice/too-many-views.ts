import type { Rule } from '../../../rule.js';

const MAX_VIEWS = 80;

export const tooManyViews: Rule = {
  id: 'TooManyViews',
  severity: 'info',
  description: `One file has more than ${MAX_VIEWS} views, all of which are inflated before the first frame.`,
  *check(context) {
    const { views } = context;
    if (views.length <= MAX_VIEWS) return;
    yield {
      range: context.rangeOf(views[MAX_VIEWS]),
      message: `This file has ${views.length} views, and more than ${MAX_VIEWS} are slow to inflate. Use a RecyclerView for what repeats, or a ViewStub for what is seldom shown.`,
    };
  },
};
