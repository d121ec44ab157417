import { float } from '../../../core/arithmetic.js';
import { Cost, Strength } from './cost.js';
import { Expression, Unknown } from './expression.js';

export type Term = readonly [factor: number, unknown: Unknown];

/** The work, in terms rewritten, that is left for all the programs of one measure. */
export interface Effort {
  remaining: number;
}

/**
 * Linear relations between edges, some required and some wished for, solved by the simplex method.
 * A required relation that contradicts earlier ones is left out. General solvers weigh strengths
 * against each other and work in doubles, so they do not arrive at Android's pixels.
 */
export class LinearProgram {
  private readonly cost = new Cost();
  private readonly definitions: Expression[] = [];
  /** Definitions that have lost their last unknown. */
  private readonly constants: Expression[] = [];
  private created = 0;

  constructor(private readonly effort: Effort) {}

  newEdge(): Unknown {
    return new Unknown(this.created++, true);
  }

  /** Overrules a value that was assigned before. */
  assign(edge: Unknown, value: number): void {
    if (edge.definition) this.add(this.signed(value, [[-1, edge]]));
    else this.conclude(edge, value);
  }

  /** `edge = other + offset` */
  equal(edge: Unknown, other: Unknown, offset: number, strength: Strength): void {
    if (strength === Strength.REQUIRED && other.isKnown && !edge.definition)
      this.conclude(edge, float(other.value + offset));
    else this.addEquation(this.difference(edge, other, offset), strength);
  }

  /** `edge >= other + offset` */
  atLeast(edge: Unknown, other: Unknown, offset: number, strength: Strength): void {
    this.addInequality(this.difference(edge, other, offset), offset < 0 ? -1 : 1, strength);
  }

  /** `edge <= other + offset` */
  atMost(edge: Unknown, other: Unknown, offset: number, strength: Strength): void {
    this.addInequality(this.difference(edge, other, offset), offset < 0 ? 1 : -1, strength);
  }

  /** The terms and the constant add up to zero. */
  balance(terms: readonly Term[], constant: number, strength: Strength): void {
    this.addEquation(this.expression(constant, terms), strength);
  }

  /** Gives every edge its value. One that nothing decides is zero. */
  solve(): void {
    this.meetRequirements();
    this.lowerCost();
    for (const { subject, constant } of this.definitions) if (subject) subject.value = constant;
  }

  private expression(constant: number, terms: readonly Term[]): Expression {
    const expression = new Expression(this.created++, float(constant));
    for (const [factor, unknown] of terms) expression.set(unknown, factor);
    return expression;
  }

  /** Turned round if need be, so that the constant is not negative. */
  private signed(constant: number, terms: readonly Term[]): Expression {
    const expression = this.expression(constant, terms);
    if (constant < 0) expression.divideBy(-1);
    return expression;
  }

  private difference(edge: Unknown, other: Unknown, offset: number): Expression {
    return this.signed(offset, [
      [-1, edge],
      [1, other],
    ]);
  }

  private addEquation(expression: Expression, strength: Strength): void {
    this.allowMiss(expression, 1, strength);
    this.allowMiss(expression, -1, strength);
    this.add(expression);
  }

  private addInequality(expression: Expression, sign: number, strength: Strength): void {
    expression.set(new Unknown(this.created++, false), sign);
    this.allowMiss(expression, -sign, strength);
    this.add(expression);
  }

  private allowMiss(expression: Expression, sign: number, strength: Strength): void {
    if (strength === Strength.REQUIRED) return;
    const miss = new Unknown(this.created++, false);
    this.cost.charge(miss, strength);
    expression.set(miss, sign);
  }

  private add(expression: Expression): void {
    if (this.effort.remaining < 0) return;
    for (const unknown of [...expression.unknowns])
      if (unknown.isKnown || unknown.definition) this.rewrite(expression, unknown);
    if (expression.constant < 0) expression.divideBy(-1);
    const subject = chooseSubject(expression);
    if (subject) {
      this.definitions.push(expression);
      this.pivot(expression, subject);
      if (expression.unknowns.length === 0) this.constants.push(expression);
    }
    for (let next = this.constants.pop(); next; next = this.constants.pop()) {
      const known = next.subject;
      next.subject = undefined;
      if (known) this.conclude(known, next.constant);
    }
  }

  private conclude(unknown: Unknown, value: number): void {
    unknown.value = value;
    unknown.isKnown = true;
    unknown.definition = undefined;
    this.eliminate(unknown);
  }

  private pivot(expression: Expression, subject: Unknown): void {
    expression.solveFor(subject);
    this.cost.replace(subject, expression);
    this.eliminate(subject);
  }

  private eliminate(unknown: Unknown): void {
    for (const holder of unknown.holders) {
      if (!holder.subject) continue;
      this.rewrite(holder, unknown);
      if (holder.unknowns.length === 0) this.constants.push(holder);
    }
    unknown.holders = [];
  }

  private rewrite(expression: Expression, unknown: Unknown): void {
    expression.replace(unknown);
    this.effort.remaining -= expression.unknowns.length;
  }

  /** Raises the slacks and misses that came out negative, the oldest first. */
  private meetRequirements(): void {
    const isMendable = ({ subject, constant, factors }: Expression): boolean =>
      constant < 0 && subject?.isEdge === false && factors.some((factor) => factor > 0);
    for (let turns = this.created / 2; turns > 0 && this.effort.remaining > 0; turns--) {
      const broken = this.definitions.find(isMendable);
      if (!broken) return;
      this.effort.remaining -= this.definitions.length;
      this.pivot(broken, broken.unknowns[broken.factors.findIndex((factor) => factor > 0)]);
    }
  }

  /** Each unknown is raised once at most, as on Android, so the search cannot go round in circles. */
  private lowerCost(): void {
    const raised = new Set<Unknown>();
    while (this.effort.remaining > 0) {
      const unknown = this.cost.steepest(raised);
      if (!unknown) return;
      raised.add(unknown);
      this.effort.remaining -= this.definitions.length;
      const limit = tightestLimit(unknown);
      if (limit) this.pivot(limit, unknown);
    }
  }
}

/** An edge if there is one, or else an unknown that can take up the constant and stay positive. */
function chooseSubject({ unknowns, factors }: Expression): Unknown | undefined {
  const hasEdge = unknowns.some((unknown) => unknown.isEdge);
  let best = -1;
  unknowns.forEach((unknown, index) => {
    if (hasEdge ? !unknown.isEdge : factors[index] >= 0) return;
    const isBetter =
      best < 0 ||
      factors[index] < factors[best] ||
      (unknown.holderCount <= 1 && unknowns[best].holderCount > 1);
    if (isBetter) best = index;
  });
  return best < 0 ? undefined : unknowns[best];
}

/** The definition that is first to reach zero as an unknown grows. */
function tightestLimit(unknown: Unknown): Expression | undefined {
  let tightest: Expression | undefined;
  let least = Infinity;
  for (const holder of unknown.holders) {
    const factor = holder.subject?.isEdge === false ? holder.factorOf(unknown) : 0;
    if (factor >= 0) continue;
    const room = float(-holder.constant / factor);
    if (room < least || (room === least && tightest && holder.rank < tightest.rank)) {
      tightest = holder;
      least = room;
    }
  }
  return tightest;
}
