/** What every part of the search knows of a problem, worked out once. */
import { type Problem, ratio } from "@filterplan/model";
import { Platform } from "../staffing/platform.js";

export interface Setting {
  readonly problem: Problem;
  readonly platform: Platform;
  readonly isChain: boolean;
  /** Whether the latency is the objective or has a bound. */
  readonly isTimed: boolean;
  /** Whether each service may as well wait for all those before it. */
  readonly isSequential: boolean;
  /** Outside a chain: whether each service has an expander among its required ancestors. */
  readonly requiresExpander: readonly boolean[];
  /** The least by which each service can multiply a volume. Outside a chain, an expander can be passed by. */
  readonly logLeastFactor: Float64Array;
  /** Outside a chain: at most the product of the expanders that each service requires. */
  readonly logExpansion: Float64Array;
  /** Outside a chain: the logarithm of the least factor by which waiting for each service lowers any volume. */
  readonly width: Float64Array;
  /** e to the minus that. */
  readonly passed: Float64Array;
  /** Whether no service gains by having this one as an ancestor, and none needs to. */
  readonly isLeaf: readonly boolean[];
  /** How many services are not leaves. */
  readonly innerCount: number;
  /** For each service, the first of its twins: those that differ from it in name only. */
  readonly kind: readonly number[];
}

/** Up to this size, `logExpansion` counts all the required expanders, and beyond it those on the best path. */
const MOST_SERVICES_FOR_SETS = 200;

export function settingOf(problem: Problem, platform: Platform = new Platform(problem)): Setting {
  const { goal, logSelectivity, isFilter, successors } = problem;
  const isChain = goal.shape === "chain";
  const logLeastFactor = logSelectivity.map((log) => (isChain ? log : Math.min(0, log)));
  const isTimed = goal.minimize === "latency" || goal.maxLatency !== undefined;
  const logExpansion = isChain ? new Float64Array(problem.size) : expansions(problem);
  const width = widths(problem, logExpansion);
  const isLeaf = isFilter.map((filter, i) => !isChain && !filter && successors[i].length === 0);
  return {
    problem,
    platform,
    isChain,
    isTimed,
    isSequential: isChain || !isTimed,
    requiresExpander: Array.from(logExpansion, (log) => log > 0),
    logLeastFactor,
    logExpansion,
    width,
    passed: width.map((log) => Math.exp(-log)),
    isLeaf,
    innerCount: isLeaf.filter((leaf) => !leaf).length,
    kind: kinds(problem),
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

/** A filter is only sure to remove what the expanders that it requires do not add. */
function widths({ size, logSelectivity }: Problem, logExpansion: Float64Array): Float64Array {
  const isExact = (i: number): boolean => size <= MOST_SERVICES_FOR_SETS || logExpansion[i] === 0;
  return logSelectivity.map((log, i) => (isExact(i) ? Math.max(0, -log - logExpansion[i]) : 0));
}

function kinds({ cost, selectivity, logCost, logSelectivity, predecessors, successors }: Problem): number[] {
  const first = new Map<string, number>();
  return cost.map((_, i) => {
    const key = `${logCost[i]} ${logSelectivity[i]} ${predecessors[i].toSorted((a, b) => a - b)} ${successors[i]}`;
    const j = first.get(key) ?? i;
    first.set(key, j);
    return ratio.compare(cost[i], cost[j]) === 0 && ratio.compare(selectivity[i], selectivity[j]) === 0 ? j : i;
  });
}
