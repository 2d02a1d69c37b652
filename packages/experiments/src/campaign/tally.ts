/** What one algorithm did on some instances, as sums that can be added up. */
export interface Tally {
  readonly algorithm: string;
  readonly instances: number;
  readonly period: number;
  readonly latency: number;
  /** The sum of the squares of the objective. */
  readonly squares: number;
  /** The sum of the objective's ratios to the optimum. */
  readonly ratio: number;
  readonly worstRatio: number;
  readonly worstSeed: number;
  /** The instances on which the algorithm equals the optimum. */
  readonly matches: number;
  /** The instances whose optimum is proven. */
  readonly proven: number;
  /** The sum of the optimum's gaps to its lower bound. */
  readonly gap: number;
  readonly seconds: number;
}

/** The tally of both sets of instances. */
export function addTallies(a: Tally, b: Tally): Tally {
  const worst = b.worstRatio > a.worstRatio ? b : a;
  return {
    algorithm: a.algorithm,
    instances: a.instances + b.instances,
    period: a.period + b.period,
    latency: a.latency + b.latency,
    squares: a.squares + b.squares,
    ratio: a.ratio + b.ratio,
    worstRatio: worst.worstRatio,
    worstSeed: worst.worstSeed,
    matches: a.matches + b.matches,
    proven: a.proven + b.proven,
    gap: a.gap + b.gap,
    seconds: a.seconds + b.seconds,
  };
}
