/** The types that cross a process boundary: settings, the preview, and the custom requests. */

/** Left, top, right, bottom in pixels. */
export type Edges = readonly [number, number, number, number];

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
