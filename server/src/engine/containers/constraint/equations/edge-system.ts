import { float, toInt } from '../../../core/arithmetic.js';
import type { Edge, Graph, Span } from '../graph.js';
import { Strength } from '../simplex/cost.js';
import type { Unknown } from '../simplex/expression.js';
import { type Effort, LinearProgram, type Term } from '../simplex/linear-program.js';

/** A stretch of room before or after a view: from one edge to another, less a margin. */
export interface Gap {
  readonly from: Edge;
  readonly to: Edge;
  readonly margin: number;
}

/** A linear program that is spoken to in edges and spans. */
export class EdgeSystem {
  private readonly program: LinearProgram;
  private readonly unknowns = new Map<Edge, Unknown>();

  constructor(
    readonly graph: Graph,
    effort: Effort,
  ) {
    this.program = new LinearProgram(effort);
    // Where the constraints leave a choice, the edges' order decides it.
    for (const item of [graph.parent, ...graph.items])
      for (const edge of item.edges)
        if (edge.side !== 'baseline' || item.baselineOffset > 0) this.unknown(edge);
  }

  parentOf(span: Span): Span {
    return this.graph.parent[span.axis];
  }

  /** Whether the parent takes its length on this span's axis from spans like it. */
  wrapsAround(span: Span): boolean {
    return this.parentOf(span).sizing === 'content' && span.wish.countsInWrap;
  }

  /** Whether the equations so far leave it one place only. */
  isDecided(edge: Edge): boolean {
    return this.unknown(edge).isKnown;
  }

  assign(edge: Edge, position: number): void {
    this.program.assign(this.unknown(edge), position);
  }

  equal(edge: Edge, other: Edge, offset: number, strength: Strength): void {
    this.program.equal(this.unknown(edge), this.unknown(other), offset, strength);
  }

  atLeast(edge: Edge, other: Edge, offset: number, strength: Strength): void {
    this.program.atLeast(this.unknown(edge), this.unknown(other), offset, strength);
  }

  atMost(edge: Edge, other: Edge, offset: number, strength: Strength): void {
    this.program.atMost(this.unknown(edge), this.unknown(other), offset, strength);
  }

  /** Puts an edge at its margin from its target, if it has one. */
  hold(edge: Edge, strength: Strength, target = edge.target): void {
    if (target)
      this.equal(edge, target, edge.side === 'high' ? -edge.margin : edge.margin, strength);
  }

  /** The sum of the multiples of edges, plus a constant, is zero. */
  balance(
    terms: readonly (readonly [number, Edge])[],
    constant = 0,
    strength: Strength = Strength.REQUIRED,
  ): void {
    const unknowns = terms.map(([factor, edge]): Term => [factor, this.unknown(edge)]);
    this.program.balance(unknowns, constant, strength);
  }

  /** One span is `factor` times as long as another. */
  proportion(span: Span, factor: number, other: Span): void {
    this.balance([
      [-1, span.high],
      [1, span.low],
      [factor, other.high],
      [-factor, other.low],
    ]);
  }

  /** The gap before a view gets the share `bias` of both gaps together. */
  divide(before: Gap, after: Gap, bias: number, strength: Strength): void {
    if (before.from === after.to) {
      // Round a single edge, neither the margins nor the bias count.
      const terms = [
        [1, before.to],
        [1, after.from],
        [-2, before.from],
      ] as const;
      this.balance(terms, 0, strength);
    } else if (bias <= 0)
      this.balance(
        [
          [-1, before.to],
          [1, before.from],
        ],
        before.margin,
        strength,
      );
    else if (bias >= 1)
      this.balance(
        [
          [-1, after.from],
          [1, after.to],
        ],
        -after.margin,
        strength,
      );
    else {
      const [first, second] = bias === 0.5 ? [1, 1] : [float(1 - bias), bias];
      const terms = [
        [first, before.to],
        [-first, before.from],
        [-second, after.to],
        [second, after.from],
      ] as const;
      // Android overlooks the margins unless one of them is positive.
      const counts = before.margin > 0 || after.margin > 0;
      const margins = float(after.margin * second) - float(before.margin * first);
      this.balance(terms, counts ? margins : 0, strength);
    }
  }

  solve(): void {
    this.program.solve();
  }

  /** After `solve`. Android's rounding takes a negative position one pixel toward zero. */
  pixelOf(edge: Edge): number {
    return toInt(float(this.unknown(edge).value + 0.5));
  }

  private unknown(edge: Edge): Unknown {
    let unknown = this.unknowns.get(edge);
    if (!unknown) this.unknowns.set(edge, (unknown = this.program.newEdge()));
    return unknown;
  }
}

/** The room between an edge and what it is tied to. */
export function gapAt(edge: Edge, target: Edge, margin = edge.margin): Gap {
  return edge.side === 'high'
    ? { from: edge, to: target, margin }
    : { from: target, to: edge, margin };
}
