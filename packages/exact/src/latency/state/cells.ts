/**
 * Cells: ranges of thresholds that the Lagrangian bound treats as one. A layer in a cell takes the time of the
 * lowest threshold and admits what the highest would, so halving a cell can only raise the bound.
 */
import { CLOSE } from "../../shared/close-calls.js";
import type { Host } from "../../shared/subsearch.js";
import type { Ranking } from "./ranking.js";
import { type Range, Thresholds } from "./threshold-range.js";

export interface Cell {
  readonly range: Range;
  /** Its ends, as the time that they take on the whole inflow, in the unit of the bound. */
  readonly low: number;
  readonly high: number;
  readonly isPoint: boolean;
  /** Cells of one band are close, and share their nesting multipliers. */
  readonly band: number;
  /** How many servers run each service within the highest threshold. */
  readonly reach: Int32Array;
  /** How many services, from the cheapest, have such a server. */
  readonly fitting: number;
  /** The largest total weight of services that meet it at once. */
  readonly mostWeight: number;
  /** The total weight that must run before it, to keep the bound on the period. It may be below 0. */
  readonly leastWeight: number;
  /** Whether all the services can meet it at once. */
  readonly holdsAll: boolean;
  halves?: readonly Cell[];
}

/** A filter of selectivity 0 gets this weight. What it then lets through is far below any rounding. */
const HEAVIEST = 700;
/** The share of a bound that is given up for its rounding. */
const ROUNDING = 1e-10;
/** As a logarithm. */
const BAND_WIDTH = 0.15;

export class Cells {
  /** The weight of each service: −log σ for a filter, and otherwise 0. */
  readonly weight: Float64Array;
  /** About how much memory the cells made so far take. */
  bytes = 0;
  private readonly thresholds: Thresholds;

  constructor(
    readonly ranking: Ranking,
    readonly logUnit: number,
  ) {
    this.weight = ranking.logPass.map((log) => Math.min(HEAVIEST, Math.abs(log)));
    this.thresholds = new Thresholds(ranking.ratios, [...ranking.services.keys()]);
  }

  /** The bound from which a set of plans can be dropped. */
  targetOf({ cutoff }: Host): number {
    return Math.exp(cutoff - this.logUnit + ROUNDING);
  }

  /** The logarithm of the latency that a bound proves. */
  logOf(bound: number): number {
    return this.logUnit + Math.log(bound) - ROUNDING;
  }

  whole(): Cell {
    return this.create(this.thresholds.whole());
  }

  /** The cell that every path starts from. Nothing fits in it. */
  origin(): Cell {
    const nothing = { reach: new Int32Array(this.ranking.size), fitting: 0, mostWeight: 0, holdsAll: false };
    return { ...this.whole(), low: 0, high: 0, isPoint: true, band: -1, ...nothing };
  }

  halve(cell: Cell): readonly Cell[] {
    cell.halves ??= this.thresholds.halve(cell.range).map((range) => this.create(range));
    return cell.halves;
  }

  private create(range: Range): Cell {
    const { ratios, size, logInflow, period } = this.ranking;
    const reach = new Int32Array(size);
    ratios.fillReach(range.high, reach);
    const [logLow, logHigh] = [ratios.log(range.low), ratios.log(range.high)];
    this.bytes += 500 + reach.byteLength;
    return {
      range,
      low: Math.exp(logInflow + logLow - this.logUnit),
      high: Math.exp(logInflow + logHigh - this.logUnit),
      band: Math.floor(((logLow + logHigh) / 2 - ratios.log({ service: 0, server: 0 })) / BAND_WIDTH + CLOSE),
      isPoint: !this.thresholds.isBelow(range.low, range.high),
      reach,
      fitting: reach.findLastIndex((servers) => servers > 0) + 1,
      mostWeight: this.mostWeight(reach),
      leastWeight: logInflow + logLow - period.most - CLOSE,
      holdsAll: reach.every((servers, service) => servers >= size - service),
      halves: undefined,
    };
  }

  /** Greedy on a matroid: the heaviest first, each on the slowest free server within its reach. */
  private mostWeight(reach: Int32Array): number {
    const taken = new Uint8Array(reach.length + 1);
    let total = 0;
    for (const filter of this.ranking.byPriority) {
      const slot = taken.lastIndexOf(0, reach[filter]);
      if (slot === 0) continue;
      taken[slot] = 1;
      total += this.weight[filter];
    }
    return total;
  }
}
