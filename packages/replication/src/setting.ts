/** What every part of the search knows of a problem, worked out once. */
import { type Problem, ratio } from "@filterplan/model";
import { rankKey } from "./bounds/forest-order.js";
import { Platform } from "./staffing/platform.js";

export interface Setting {
  readonly problem: Problem;
  readonly platform: Platform;
  readonly isChain: boolean;
  /** The least by which each service can multiply a volume. Outside a chain, an expander can be passed by. */
  readonly logLeastFactor: Float64Array;
  /** Outside a chain: at most the product of the expanders that each service requires. */
  readonly logExpansion: Float64Array;
  /** The services by increasing rank, with those factors as their selectivities. */
  readonly byRank: readonly number[];
  /** Whether no service gains by having this one as an ancestor, and none needs to. */
  readonly isLeaf: readonly boolean[];
  /** For each service, an earlier one that differs from it in name only, or −1. */
  readonly twin: readonly number[];
}

/** Up to this size, `logExpansion` counts all the required expanders, and beyond it those on the best path. */
const MOST_SERVICES_FOR_SETS = 200;

export function settingOf(problem: Problem): Setting {
  const { goal, logCost, logSelectivity, isFilter, successors } = problem;
  const isChain = goal.shape === "chain";
  const logLeastFactor = logSelectivity.map((log) => (isChain ? log : Math.min(0, log)));
  const rank = logCost.map((log, i) => rankKey(log, logLeastFactor[i]));
  return {
    problem,
    platform: new Platform(problem),
    isChain,
    logLeastFactor,
    logExpansion: isChain ? new Float64Array(problem.size) : expansions(problem),
    byRank: problem.order.toSorted((a, b) => rank[a] - rank[b] || 0),
    isLeaf: isFilter.map((filter, i) => !isChain && !filter && successors[i].length === 0),
    twin: twins(problem),
  };
}

function expansions({ size, order, predecessors, logSelectivity }: Problem): Float64Array {
  const logs = new Float64Array(size);
  const required = new Array<Set<number>>(size);
  for (const i of order) {
    if (size <= MOST_SERVICES_FOR_SETS) {
      required[i] = new Set();
      for (const j of predecessors[i]) {
        for (const earlier of required[j]) required[i].add(earlier);
        if (logSelectivity[j] > 0) required[i].add(j);
      }
      for (const j of required[i]) logs[i] += logSelectivity[j];
    } else {
      for (const j of predecessors[i]) logs[i] = Math.max(logs[i], logs[j] + Math.max(0, logSelectivity[j]));
    }
  }
  return logs;
}

function twins({ cost, selectivity, logCost, logSelectivity, predecessors, successors }: Problem): number[] {
  const latest = new Map<string, number>();
  return cost.map((_, i) => {
    const key = `${logCost[i]} ${logSelectivity[i]} ${predecessors[i].toSorted((a, b) => a - b)} ${successors[i]}`;
    const j = latest.get(key);
    latest.set(key, i);
    const isSame =
      j !== undefined && ratio.compare(cost[i], cost[j]) === 0 && ratio.compare(selectivity[i], selectivity[j]) === 0;
    return isSame ? j : -1;
  });
}
