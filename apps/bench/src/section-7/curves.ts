import type { CampaignReport, Row } from "@filterplan/experiments";
import { greatest, mean } from "d3-array";

export const SIGMA = "sigma-inc";
export const SHORT = "short-service-fast-server";
export const LONG = "long-service-fast-server";
export const HOMO = "opt-homo";
export const GREEDY = "greedy-min";
export const RANDOM = "random";
export const OPTIMUM = "optimum";

/** The heuristics that the paper ranks against each other. */
const RIVALS = [SIGMA, SHORT, LONG, HOMO];

/** The curves of one experiment of a campaign for the period. */
export class Curves {
  private readonly rows: readonly Row[];
  private readonly sizes: readonly number[];

  constructor(report: CampaignReport, experiment: number) {
    this.rows = report.rows.filter((row) => row.experiment === experiment);
    this.sizes = report.campaign.sizes;
  }

  of(algorithm: string): Row[] {
    return this.rows.filter((row) => row.algorithm === algorithm);
  }

  at(algorithm: string, n: number): Row {
    return this.of(algorithm).find((row) => row.n === n) as Row;
  }

  /** The mean period over a range of sizes, which has less noise than at one size. */
  over(algorithm: string, from: number, to: number): number {
    return mean(this.of(algorithm), ({ n, meanPeriod }) => (n >= from && n <= to ? meanPeriod : undefined)) as number;
  }

  /** The mean period over n = 91 to 100. */
  limit(algorithm: string): number {
    return this.over(algorithm, 91, 100);
  }

  /** Where an algorithm's mean is furthest above the optimum's, and its worst single instance. */
  excess(algorithm: string): { n: number; share: number; worstRatio: number } {
    const shares = this.of(algorithm).map(({ n, meanPeriod }) => ({
      n,
      share: meanPeriod / this.at(OPTIMUM, n).meanPeriod - 1,
    }));
    const worstRatio = Math.max(...this.of(algorithm).map((row) => row.worstRatio));
    return { ...(greatest(shares, ({ share }) => share) as (typeof shares)[number]), worstRatio };
  }

  /** The largest size at which an algorithm has the worst mean of the four. */
  worstUntil(algorithm: string): number {
    return this.sizes.findLast((n) => this.rivals(algorithm, n).every((difference) => difference <= 0)) ?? 0;
  }

  /** The size above which an algorithm always has the best mean of the four. */
  bestAbove(algorithm: string): number {
    return this.sizes.findLast((n) => this.rivals(algorithm, n).some((difference) => difference < 0)) ?? 0;
  }

  private rivals(algorithm: string, n: number): number[] {
    return RIVALS.map((rival) => this.at(rival, n).meanPeriod - this.at(algorithm, n).meanPeriod);
  }
}
