/** What the `layout_` attributes do, by name without that prefix. */
const BY_NAME: Readonly<Record<string, string>> = {
  width:
    'The width asked of the parent: a length, `wrap_content` to fit the content, or `match_parent` for all that the parent has left.',
  height:
    'The height asked of the parent: a length, `wrap_content` to fit the content, or `match_parent` for all that the parent has left.',
  gravity:
    'Where this view sits in the room that its parent gives it. In a grid it also lets the row or column stretch.',
  weight:
    "This view's share of the room that a LinearLayout has left, or lacks, after measuring its children. With a size of `0dp` the share is the whole size.",
  margin: 'Room outside all four edges. It overrules every other margin attribute.',
  marginHorizontal:
    'Room outside the left and right edges. It overrules `layout_marginLeft` and `layout_marginRight`.',
  marginVertical:
    'Room outside the top and bottom edges. It overrules `layout_marginTop` and `layout_marginBottom`.',
  marginBaseline: 'The distance kept from what the baseline is constrained to.',
  x: "The distance from the parent's left padding.",
  y: "The distance from the parent's top padding.",
  row: 'The grid row of this view, from 0. Without it the grid takes the next free cell.',
  column: 'The column of this view, from 0. Without it the next free one is taken.',
  rowSpan: 'How many rows this view covers.',
  columnSpan: 'How many columns this view covers.',
  rowWeight: "This view's share of the grid's spare height.",
  columnWeight: "This view's share of the grid's spare width.",
  span: 'How many table columns this cell covers.',
  above: "Puts this view's bottom edge at a sibling's top.",
  below: "Puts this view's top edge at a sibling's bottom.",
  alignBaseline:
    "Puts this view's first line of text on a sibling's baseline. It overrules the other vertical rules.",
  alignWithParentIfMissing:
    'If a sibling that a rule names is gone or absent, uses the edge of the parent in its place.',
  centerHorizontal: 'Centres this view between the left and right of a RelativeLayout.',
  centerVertical: 'Centres this view between the top and bottom of a RelativeLayout.',
  centerInParent: 'Centres this view in a RelativeLayout on both axes.',
  widthPercent: "The width as a percentage of the room inside the parent's padding.",
  heightPercent: "The height as a percentage of the room inside the parent's padding.",
  marginPercent:
    "All four margins as a percentage: of the parent's width at the sides, and of its height above and below.",
  aspectRatio:
    'Width divided by height, as a percentage: `178%` is 16:9. It sets whichever size is absent or zero.',
  anchor: 'Attaches this view to another one inside the CoordinatorLayout.',
  anchorGravity: 'The point of the anchor that this view is attached to.',
  behavior: 'The class that places this view in a CoordinatorLayout and moves it as others scroll.',
  keyline: "Which of the CoordinatorLayout's `keylines` this view lines up with.",
  insetEdge:
    'The edge of the CoordinatorLayout that this view occupies, so that others can dodge it.',
  dodgeInsetEdges:
    'The edges at which this view moves out of the way of views with a `layout_insetEdge`.',
  collapseMode: 'What this view does as its toolbar collapses: stay pinned, or scroll more slowly.',
  collapseParallaxMultiplier:
    'How far this view lags behind the scroll in `parallax` mode, from 0 to 1.',
  scrollFlags: 'Whether and how this part of an app bar scrolls off the screen.',
  scrollEffect: 'How this part of an app bar looks while it scrolls off.',
  scrollInterpolator: "The curve that maps the scroll to this view's movement.",
  order: 'Moves this item in the order of a FlexboxLayout; lower comes first.',
  flexGrow: "This item's share of the spare room on its line.",
  flexShrink: 'How readily this item shrinks when its line is too short.',
  flexBasisPercent:
    "This item's length before growing or shrinking, as a percentage of the parent's.",
  alignSelf: "Overrules the parent's `alignItems` for this item.",
  wrapBefore: 'Starts a new line with this item.',
  scale: "This view's weight against its siblings' sizes. No standard container reads it.",
  optimizationLevel: "Which shortcuts ConstraintLayout's solver may take.",
  wrapBehaviorInParent:
    'On which axes this view counts when its ConstraintLayout wraps its content.',
  constraintCircle: "Puts this view's centre on a circle around a sibling's centre.",
  constraintCircleRadius: 'The radius of the circle in `layout_constraintCircle`.',
  constraintCircleAngle: 'The place on the circle, in degrees clockwise from the top.',
  constraintDimensionRatio:
    'Width to height, as in `16:9`. It sets a `0dp` size from the other; `W,` or `H,` says which if both are.',
  constraintGuide_begin: "A guideline's distance from the parent's start or top.",
  constraintGuide_end: "A guideline's distance from the parent's end or bottom.",
  constraintGuide_percent: "A guideline's place as a share of the parent, from 0 to 1.",
  constraintTag: 'A label by which a motion scene can pick out this view.',
};

const lower = (word: string): string => word.toLowerCase();

/** The families of attributes that differ only in a side or an axis. */
const BY_PATTERN: readonly (readonly [RegExp, (first: string, second: string) => string])[] = [
  [
    /^margin(Start|End)$/,
    (side) =>
      `Room outside the ${lower(side)} edge, which follows the reading direction. With it, the left and right margins are dropped.`,
  ],
  [
    /^margin(\w+)Percent$/,
    (side) =>
      `The ${lower(side)} margin as a percentage of the parent's ${/Top|Bottom/.test(side) ? 'height' : 'width'}.`,
  ],
  [/^margin(\w+)$/, (side) => `Room outside the ${lower(side)} edge.`],
  [
    /^goneMargin(\w+)$/,
    (side) =>
      `The ${lower(side)} margin to use while the view that this side is constrained to is gone.`,
  ],
  [
    /^alignParent(\w+)$/,
    (side) =>
      `Puts this view's ${lower(side)} edge at that of the RelativeLayout, inside its padding.`,
  ],
  [/^align(\w+)$/, (side) => `Lines this view's ${lower(side)} edge up with a sibling's.`],
  [/^to(\w+)Of$/, (side) => `Puts this view beside a sibling, at its ${lower(side)}.`],
  [
    /^(min|max)(Width|Height)$/,
    (bound, size) =>
      `The ${bound === 'min' ? 'least' : 'greatest'} ${lower(size)} that flexing may give this item.`,
  ],
  [
    /^constraint(\w+)_to(\w+)Of$/,
    (own, other) =>
      `Ties this view's ${lower(own)} to the ${lower(other)} of a sibling or of \`parent\`.`,
  ],
  [
    /^constraint(\w+)_bias$/,
    (axis) =>
      `Where this view sits between its two ${lower(axis)} constraints, from 0 to 1. The default is the middle.`,
  ],
  [
    /^constraint(\w+)_chainStyle$/,
    (axis) =>
      `On the first view of a ${lower(axis)} chain: whether the spare room goes around, between or outside its views.`,
  ],
  [
    /^constraint(\w+)_weight$/,
    (axis) => `This \`0dp\` view's share of the spare room in its ${lower(axis)} chain.`,
  ],
  [
    /^constraint(\w+)_default$/,
    (size) =>
      `What a \`0dp\` ${lower(size)} means: fill the constraints, wrap within them, or take a percentage.`,
  ],
  [
    /^constraint(\w+)_percent$/,
    (size) => `A \`0dp\` ${lower(size)} as a share of the parent's, from 0 to 1.`,
  ],
  [
    /^constraint(\w+)_(min|max)$/,
    (size, bound) =>
      `The ${bound === 'min' ? 'least' : 'greatest'} that a \`0dp\` ${lower(size)} may come to.`,
  ],
  [
    /^constraint(Width|Height)$/,
    (size) => `The ${lower(size)} in a constraint set, in place of \`layout_${lower(size)}\`.`,
  ],
  [
    /^constrained(\w+)$/,
    (size) => `Keeps a \`wrap_content\` ${lower(size)} from growing past its constraints.`,
  ],
  [
    /_creator$|^editor_/,
    () => "A note that Android Studio's editor leaves for itself. It places nothing on a device.",
  ],
];

export function describeLayoutAttribute(name: string): string | undefined {
  if (Object.hasOwn(BY_NAME, name)) return BY_NAME[name];
  for (const [pattern, describe] of BY_PATTERN) {
    const match = pattern.exec(name);
    if (match) return describe(match[1], match[2]);
  }
  return undefined;
}
