import { type Ratio, ratio } from "@filterplan/model";

const UNIT_BITS = 256;
const UNIT = 2 ** UNIT_BITS;
const LARGEST_MANTISSA = 2 ** (UNIT_BITS / 2);
const SMALLEST_MANTISSA = 1 / LARGEST_MANTISSA;
/** Along a long chain of operations, one exact value in this many is kept. */
const CHECKPOINT_INTERVAL = 32;
const SHORT_PRODUCT = 4;

/**
 * A non-negative number of any size: a floating-point estimate, and the recipe for its exact value.
 * The estimate is `mantissa * 2^(256 * exponent)`. The recipe is only followed for a close call.
 *
 * In `a.times(b)` and `a.plus(b)`, `a` is the running total: recipes may be any depth on that side.
 */
export class Quantity {
  static readonly ZERO: Quantity = new Quantity(0, -(2 ** 29), 0, 1, ratio.zero);
  static readonly ONE: Quantity = new Quantity(1, 0, 0, 1, ratio.one);

  private constructor(
    private readonly mantissa: number,
    private readonly exponent: number,
    /** The estimate is off by at most this many roundings of a double. */
    readonly roundings: number,
    /** About how long the exact value is. */
    readonly bits: number,
    private value: Ratio | (() => Ratio) | undefined,
    private readonly total?: Quantity,
    private readonly operand?: Quantity,
    /** How many sums lie along the chain of totals from here. A product ends the chain. */
    private readonly sums: number = 0,
  ) {
    if (mantissa > LARGEST_MANTISSA) {
      this.mantissa /= UNIT;
      this.exponent++;
    } else if (mantissa < SMALLEST_MANTISSA && mantissa > 0) {
      this.mantissa *= UNIT;
      this.exponent--;
    }
  }

  static of(value: Ratio): Quantity {
    if (value.n === 0n) return Quantity.ZERO;
    const n = Number(value.n);
    const d = Number(value.d);
    if (n < LARGEST_MANTISSA && d < LARGEST_MANTISSA) return new Quantity(n / d, 0, 3, Math.log2(n * d) | 0, value);
    const [top, topUnits] = split(value.n);
    const [bottom, bottomUnits] = split(value.d);
    return new Quantity(top / bottom, topUnits - bottomUnits, 4, (topUnits + bottomUnits + 1) * UNIT_BITS, value);
  }

  /** Some rational whose natural logarithm is close to `log`. */
  static near(log: number): Quantity {
    const shift = Math.floor(log / Math.LN2) - 52;
    const digits = BigInt(Math.round(Math.exp(log - shift * Math.LN2)));
    return Quantity.of({ n: digits << BigInt(Math.max(shift, 0)), d: 1n << BigInt(Math.max(-shift, 0)) });
  }

  /** The product of the factors at some indices. A long list is not kept: `recall` gives it again if need be. */
  static product(factors: readonly Quantity[], indices: readonly number[], recall: () => readonly number[]): Quantity {
    if (indices.length <= SHORT_PRODUCT) return indices.reduce((total, i) => total.times(factors[i]), Quantity.ONE);
    let [mantissa, exponent, roundings, bits] = [1, 0, 0, 0];
    for (const index of indices) {
      const factor = factors[index];
      if (factor === Quantity.ZERO) return factor;
      mantissa *= factor.mantissa;
      const units = mantissa > LARGEST_MANTISSA ? 1 : mantissa < SMALLEST_MANTISSA ? -1 : 0;
      if (units !== 0) mantissa /= UNIT ** units;
      exponent += factor.exponent + units;
      roundings += factor.roundings + 1;
      bits += factor.bits;
    }
    return new Quantity(mantissa, exponent, roundings, bits, Quantity.recipeFor(factors, recall));
  }

  private static recipeFor(factors: readonly Quantity[], recall: () => readonly number[]): () => Ratio {
    return () => ratio.product(recall().map((index) => factors[index].exact()));
  }

  /**
   * Two sums without the running total that they share, if that is at most `reach` terms back. Late
   * finish times agree to thousands of digits, but what is left of them is easy to tell apart.
   */
  static withoutCommonTotal(first: Quantity, second: Quantity, reach: number): [Quantity, Quantity] | undefined {
    const totals = [first, second];
    const rests: [Quantity, Quantity] = [Quantity.ZERO, Quantity.ZERO];
    for (let terms = 0; totals[0] !== totals[1]; terms++) {
      const side = totals[0].sums >= totals[1].sums ? 0 : 1;
      const { sums, total, operand } = totals[side];
      if (sums === 0 || terms === reach) return undefined;
      rests[side] = rests[side].plus(operand as Quantity);
      totals[side] = total as Quantity;
    }
    return rests;
  }

  times(factor: Quantity): Quantity {
    if (factor === Quantity.ONE || this === Quantity.ZERO) return this;
    if (this === Quantity.ONE || factor === Quantity.ZERO) return factor;
    const mantissa = this.mantissa * factor.mantissa;
    const roundings = this.roundings + factor.roundings + 1;
    const bits = this.bits + factor.bits;
    return new Quantity(mantissa, this.exponent + factor.exponent, roundings, bits, undefined, this, factor);
  }

  plus(term: Quantity): Quantity {
    if (term === Quantity.ZERO) return this;
    if (this === Quantity.ZERO) return term;
    const exponent = Math.max(this.exponent, term.exponent);
    const mantissa = this.scaledTo(exponent) + term.scaledTo(exponent);
    const roundings = Math.max(this.roundings, term.roundings) + 1;
    return new Quantity(
      mantissa,
      exponent,
      roundings,
      Math.max(this.bits, term.bits),
      undefined,
      this,
      term,
      this.sums + 1,
    );
  }

  /** By what share of their sum the estimate of this exceeds that of `other`: from -1 to 1. */
  excessOver(other: Quantity): number {
    if (this === other) return 0;
    const exponent = Math.max(this.exponent, other.exponent);
    const mine = this.scaledTo(exponent);
    const theirs = other.scaledTo(exponent);
    return (mine - theirs) / (mine + theirs);
  }

  log(): number {
    return Math.log(this.mantissa) + this.exponent * UNIT_BITS * Math.LN2;
  }

  exact(): Ratio {
    const unknown: Quantity[] = [];
    let known: Quantity = this;
    for (; known.value === undefined; known = known.total as Quantity) unknown.push(known);
    if (typeof known.value === "function") known.value = known.value();
    let value = known.value;
    for (let done = 1, step = unknown.pop(); step !== undefined; done++, step = unknown.pop()) {
      const operand = (step.operand as Quantity).exact();
      value = step.sums > 0 ? add(value, operand) : ratio.times(value, operand);
      if (step === this || done % CHECKPOINT_INTERVAL === 0) step.value = value;
    }
    return value;
  }

  /** The mantissa under an exponent at least as large. Two units down, it is below any rounding. */
  private scaledTo(exponent: number): number {
    if (exponent === this.exponent) return this.mantissa;
    return exponent === this.exponent + 1 ? this.mantissa / UNIT : 0;
  }
}

/** A positive integer as a mantissa in range and a number of units. */
function split(integer: bigint): [number, number] {
  const length = integer.toString(16).length * 4;
  const units = Math.round(length / UNIT_BITS);
  const dropped = Math.max(length - 68, 0);
  return [Number(integer >> BigInt(dropped)) * 2 ** (dropped - units * UNIT_BITS), units];
}

/** Adds over the least common denominator. Times along a path share most of theirs, so the gcd is short. */
function add(a: Ratio, b: Ratio): Ratio {
  let shared = a.d;
  for (let rest = b.d; rest !== 0n; ) [shared, rest] = [rest, shared % rest];
  const scale = b.d / shared;
  return { n: a.n * scale + b.n * (a.d / shared), d: a.d * scale };
}
