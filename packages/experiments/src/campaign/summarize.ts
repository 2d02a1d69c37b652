import type { Batch } from "./batches.js";
import type { Campaign } from "./campaign.js";
import { addTallies, type Tally } from "./tally.js";

/** The name of the rows that hold the best plan known. */
export const OPTIMUM = "optimum";

/** A measured batch. It is plain JSON, so it can cross to another thread or be saved. */
export interface BatchResult extends Batch {
  readonly tallies: readonly Tally[];
}

/** How one algorithm did at one size of one experiment. */
export interface Row {
  readonly experiment: number;
  readonly n: number;
  /** A heuristic's name, or `optimum`. */
  readonly algorithm: string;
  readonly meanPeriod: number;
  readonly meanLatency: number;
  /** Half the width of the objective's 95 % confidence interval, by the normal law. Null for one instance. */
  readonly confidence95: number | null;
  /** The mean, over the instances, of the objective's ratio to the optimum. */
  readonly meanRatio: number;
  readonly worstRatio: number;
  /** The seed with which `generate` gives the instance of the worst ratio. */
  readonly worstSeed: number;
  /** The share of the instances on which the algorithm equals the optimum. */
  readonly optimalShare: number;
  /** The share of the instances whose optimum is proven. For the others, the best plan found stands in for it. */
  readonly provenShare: number;
  /** The number of instances whose optimum is not proven. */
  readonly unproven: number;
  /** The mean gap between the optimum's plan and its lower bound. */
  readonly meanGap: number;
  readonly instances: number;
  /** The only figure that differs from run to run. */
  readonly meanSeconds: number;
}

/** The rows of the measured batches. Sums are taken in a fixed order, so the order of `results` changes no digit. */
export function summarize(campaign: Campaign, results: readonly BatchResult[]): Row[] {
  const sorted = results.toSorted((a, b) => a.experiment - b.experiment || a.n - b.n || a.first - b.first);
  const cells = new Map<string, { experiment: number; n: number; tally: Tally }>();
  for (const { experiment, n, tallies } of sorted) {
    for (const tally of tallies) {
      const key = `${experiment} ${n} ${tally.algorithm}`;
      const earlier = cells.get(key)?.tally;
      cells.set(key, { experiment, n, tally: earlier ? addTallies(earlier, tally) : tally });
    }
  }
  return [...cells.values()].map(({ experiment, n, tally }) => ({
    experiment,
    n,
    algorithm: tally.algorithm,
    meanPeriod: tally.period / tally.instances,
    meanLatency: tally.latency / tally.instances,
    confidence95: confidence95(tally[campaign.minimize], tally.squares, tally.instances),
    meanRatio: tally.ratio / tally.instances,
    worstRatio: tally.worstRatio,
    worstSeed: tally.worstSeed,
    optimalShare: tally.matches / tally.instances,
    provenShare: tally.proven / tally.instances,
    unproven: tally.instances - tally.proven,
    meanGap: tally.gap / tally.instances,
    instances: tally.instances,
    meanSeconds: tally.seconds / tally.instances,
  }));
}

/** The mean of the campaign's objective. */
export function meanOf(row: Row, campaign: Campaign): number {
  return campaign.minimize === "period" ? row.meanPeriod : row.meanLatency;
}

function confidence95(sum: number, squares: number, count: number): number | null {
  if (count < 2) return null;
  const variance = Math.max(0, squares - (sum * sum) / count) / (count - 1);
  return 1.96 * Math.sqrt(variance / count);
}
