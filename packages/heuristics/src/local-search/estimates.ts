import type { Problem } from "@filterplan/model";

/** Logarithms are rounded to multiples of this, so that sums of them do not depend on the order of adding. */
const GRID = 2 ** -40;
/** Plain numbers stay within e to this power either way, so that a product of three is still a double. */
const LARGEST_LOG = 230;

/** A problem's numbers as finite logarithms. A zero is a number too small for anything to make up for. */
export interface Logs {
  readonly cost: Float64Array;
  readonly selectivity: Float64Array;
  /** By rank. */
  readonly speed: Float64Array;
}

export function logsOf({ logCost, logSelectivity, logSpeed }: Problem): Logs {
  const costs = logCost.filter(Number.isFinite);
  const cheapest = costs.reduce((a, b) => Math.min(a, b), 0);
  const costRange = costs.reduce((a, b) => Math.max(a, b), 0) - cheapest;
  const growth = logSelectivity.reduce((sum, log) => sum + Math.max(log, 0), 0);
  const zero = -(50 + costRange + growth + logSpeed[0] - logSpeed[logSpeed.length - 1]);
  const finite = (log: number, floor: number): number => Math.round((log === -Infinity ? floor : log) / GRID) * GRID;
  return {
    cost: logCost.map((log) => finite(log, cheapest + zero)),
    selectivity: logSelectivity.map((log) => finite(log, zero)),
    speed: logSpeed.map((log) => finite(log, 0)),
  };
}

/** `exp`, held within the range where products are safe. */
export function plain(log: number, largest: number = LARGEST_LOG): number {
  return Math.exp(Math.max(-largest, Math.min(largest, log)));
}

/** By service: its cost over the fastest speed, as a plain number in units of the scale. */
export function costsOf({ cost, speed }: Logs, logScale: number): Float64Array<ArrayBuffer> {
  return cost.map((log) => plain(log - speed[0] - logScale));
}

/** By rank: the fastest speed over this one. */
export function slownessOf({ speed }: Logs): Float64Array {
  return speed.map((log) => plain(speed[0] - log));
}

/** What each service does to the volume behind it. Where the shape allows, an expander that none requires is a leaf. */
export function effectiveSelectivities({ goal, successors }: Problem, { selectivity }: Logs): Float64Array {
  const isLeaf = (service: number): boolean => goal.shape === "any" && successors[service].length === 0;
  return selectivity.map((log, service) => (isLeaf(service) ? Math.min(log, 0) : log));
}
