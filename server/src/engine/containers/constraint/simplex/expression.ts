import { float } from '../../../core/arithmetic.js';

/** A smaller factor is rounding noise, and its term is dropped. */
const NEGLIGIBLE = float(0.001);

export class Unknown {
  value = 0;
  /** Its value is final, and no expression holds it any more. */
  isKnown = false;
  /** What it equals, while it is solved for. */
  definition?: Expression = undefined;
  /** Every expression that holds it, and some that no longer do. */
  holders: Expression[] = [];
  holderCount = 0;

  /** `rank` is the order of creation, which breaks ties. Only an edge may be negative. */
  constructor(
    readonly rank: number,
    readonly isEdge: boolean,
  ) {}
}

/** A constant plus multiples of unknowns, which are kept in order of rank. All in 32-bit floats. */
export class Expression {
  unknowns: Unknown[] = [];
  factors: number[] = [];
  /** The unknown that equals this expression. With none, the expression equals zero. */
  subject?: Unknown = undefined;

  constructor(
    readonly rank: number,
    public constant: number,
  ) {}

  factorOf(unknown: Unknown): number {
    const index = this.indexFor(unknown);
    return this.unknowns[index] === unknown ? this.factors[index] : 0;
  }

  set(unknown: Unknown, factor: number): void {
    if (Math.abs(factor) < NEGLIGIBLE) return;
    const index = this.indexFor(unknown);
    if (this.unknowns[index] === unknown) {
      this.factors[index] = factor;
      return;
    }
    this.unknowns.splice(index, 0, unknown);
    this.factors.splice(index, 0, factor);
    this.hold(unknown);
  }

  /** Removes a term and returns its factor. */
  take(unknown: Unknown): number {
    const index = this.indexFor(unknown);
    if (this.unknowns[index] !== unknown) return 0;
    unknown.holderCount--;
    this.unknowns.splice(index, 1);
    return this.factors.splice(index, 1)[0];
  }

  divideBy(divisor: number): void {
    const { factors } = this;
    this.constant = float(this.constant / divisor);
    for (let index = 0; index < factors.length; index++)
      factors[index] = float(factors[index] / divisor);
  }

  /** Rearranges the equation so that it defines one of its unknowns. */
  solveFor(unknown: Unknown): void {
    if (this.subject) {
      this.subject.definition = undefined;
      this.set(this.subject, -1);
    }
    this.divideBy(-this.take(unknown));
    this.subject = unknown;
    unknown.definition = this;
  }

  /** Puts an unknown's value or definition in its place. */
  replace(unknown: Unknown): void {
    const factor = this.take(unknown);
    if (factor === 0) return;
    const { definition } = unknown;
    this.constant = float(this.constant + float(factor * (definition?.constant ?? unknown.value)));
    if (definition) this.addTerms(definition, factor);
  }

  private addTerms(other: Expression, scale: number): void {
    const unknowns: Unknown[] = [];
    const factors: number[] = [];
    let own = 0;
    for (let index = 0; index <= other.unknowns.length; index++) {
      const unknown: Unknown | undefined = other.unknowns[index];
      const rank = unknown ? unknown.rank : Infinity;
      for (; own < this.unknowns.length && this.unknowns[own].rank < rank; own++) {
        unknowns.push(this.unknowns[own]);
        factors.push(this.factors[own]);
      }
      if (!unknown) break;
      const added = float(other.factors[index] * scale);
      if (Math.abs(added) < NEGLIGIBLE) continue;
      const isHeld = this.unknowns[own] === unknown;
      const sum = isHeld ? float(this.factors[own++] + added) : added;
      if (!isHeld) this.hold(unknown);
      if (Math.abs(sum) < NEGLIGIBLE) unknown.holderCount--;
      else {
        unknowns.push(unknown);
        factors.push(sum);
      }
    }
    this.unknowns = unknowns;
    this.factors = factors;
  }

  private hold(unknown: Unknown): void {
    unknown.holders.push(this);
    unknown.holderCount++;
  }

  private indexFor({ rank }: Unknown): number {
    let low = 0;
    for (let high = this.unknowns.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.unknowns[middle].rank < rank) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
