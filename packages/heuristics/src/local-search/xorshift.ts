import type { Random } from "@filterplan/model";

export type Range = readonly [least: number, most: number];

/** Quantiles of the exponential distribution, so that the Metropolis rule needs no logarithm. */
const EXPONENTIAL = Float64Array.from({ length: 1024 }, (_, index) => -Math.log((index + 0.5) / 1024));

/** Random numbers for the inner loops, by Marsaglia's xorshift. A draw must cost far less than a move. */
export class Xorshift {
  private readonly state = new Int32Array(1);

  constructor(random: Random) {
    this.state[0] = random.integer(1, 2 ** 31 - 1);
  }

  /** From 0 up to, but not including, 1. */
  float(): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return (Math.imul(bits, 0x2c1b3c6d) >>> 2) / 2 ** 30;
  }

  below(count: number): number {
    return (this.float() * count) | 0;
  }

  /** From the range, evenly in the logarithm. */
  within([least, most]: Range): number {
    return least * (most / least) ** this.float();
  }

  exponential(): number {
    return EXPONENTIAL[this.below(1024)];
  }

  /** Another index below `count`, which is at least 2. Each scale of distance is about as likely as any other. */
  near(index: number, count: number): number {
    const reach = 2 << this.below(32 - Math.clz32(count - 1));
    const from = Math.max(0, index - reach);
    const other = from + this.below(Math.min(count - 1, index + reach) - from);
    return other < index ? other : other + 1;
  }
}
