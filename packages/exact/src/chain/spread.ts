/**
 * A bound on the latency of a chain that counts the slow servers.
 *
 * The loads must add up to the least work, but a bound from that alone puts all of it on the fastest server. The p-th
 * powers of the loads, for 0 < p < 1, must add up to a known least sum too, and those are dear to pile on one server:
 * a power y takes the time y^(1/p) / s on speed s. So they spill over to the slow servers.
 */

const NEWTON_ROUNDS = 4;

export class Spread {
  /** Each server's speed to the power p / (1 − p), where the fastest has speed 1. Cheapest powers are in this ratio. */
  private readonly shares: Float64Array;
  private readonly powers: Float64Array;

  constructor(
    private readonly logSpeed: Float64Array,
    readonly exponent: number,
  ) {
    this.shares = logSpeed.map((log) => Math.exp(((log - logSpeed[0]) * exponent) / (1 - exponent)));
    this.powers = new Float64Array(logSpeed.length);
  }

  /**
   * The least time that it takes to raise the sum of the powers by `extra`, from these times by rank.
   *
   * Pay each server a price for each unit that it raises its power. It goes up to `level` × its share, and makes a
   * profit. Whatever the price, the time is at least price × `extra` less those profits (a Lagrangian bound).
   * Newton's method looks for the level at which the servers supply just `extra`.
   */
  timeFor(extra: number, times: Float64Array, logTimes: Float64Array): number {
    if (extra === 0) return 0;
    const { exponent, shares, powers, logSpeed } = this;
    for (let rank = 0; rank < powers.length; rank++) {
      powers[rank] = Math.exp(exponent * (logTimes[rank] + logSpeed[rank] - logSpeed[0]));
    }
    let best = 0;
    for (let round = 0, level = powers[0] + extra; round < NEWTON_ROUNDS; round++) {
      let supply = 0;
      let slope = 0;
      let timeBefore = 0;
      for (let rank = 0; rank < powers.length; rank++) {
        const rise = level * shares[rank] - powers[rank];
        if (rise < 0) continue;
        supply += rise;
        slope += shares[rank];
        timeBefore += times[rank];
      }
      if (slope === 0) break;
      const price = level ** (1 / exponent - 1) / exponent;
      const profit = price * supply - (level ** (1 / exponent) * slope - timeBefore);
      best = Math.max(best, price * extra - profit);
      level -= (supply - extra) / slope;
    }
    return best;
  }
}
