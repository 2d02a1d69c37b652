import { ratio } from "@filterplan/model";
import type { Subject } from "../common/encoding.js";
import { exactTime } from "../common/exact.js";
import { type Layout, logTime, servicesOf } from "../common/layout.js";

/** A service on a server of a tier. */
export interface Step {
  readonly service: number;
  readonly tier: number;
  /** The logarithm of cost/speed. */
  readonly logTime: number;
  /** Whether σ < 1. */
  readonly filters: boolean;
  /** The logarithm of σ, or 0 for an expander, which is a leaf and passes nothing on. */
  readonly logPassed: number;
}

/** A step with its binaries. */
export interface Pair extends Step {
  readonly variable: number;
  readonly end: number;
}

/** The steps that a plan under the ceiling can take, by increasing cost/speed, exactly. */
export function listSteps({ problem, tiers, logCeiling }: Subject): Step[] {
  const services = servicesOf(problem);
  const steps = services.flatMap((service) => {
    const otherFilters = services.filter((k) => k !== service && problem.isFilter[k]);
    const filters = problem.isFilter[service];
    const logPassed = Math.min(0, problem.logSelectivity[service]);
    return tiers
      .filter((servers) => logTime(problem, service, otherFilters, servers) <= logCeiling)
      .map((servers, tier) => ({ service, tier, logTime: logTime(problem, service, [], servers), filters, logPassed }));
  });
  return steps.sort((a, b) => {
    if (Math.abs(a.logTime - b.logTime) > 2 * problem.rounding) return a.logTime - b.logTime;
    return ratio.compare(
      exactTime(problem, a.service, [], tiers[a.tier]),
      exactTime(problem, b.service, [], tiers[b.tier]),
    );
  });
}

/** The plan in which each service follows the filters of all earlier layers. */
export function layoutOfLayers({ problem }: Subject, layers: readonly (readonly Step[])[]): Layout {
  const ancestors = new Array<number[]>(problem.size);
  const tier = new Array<number>(problem.size);
  let ahead: number[] = [];
  for (const layer of layers) {
    for (const step of layer) {
      ancestors[step.service] = ahead;
      tier[step.service] = step.tier;
    }
    ahead = [...ahead, ...layer.filter(({ filters }) => filters).map(({ service }) => service)];
  }
  return { ancestors, tier };
}

/** The last step of each layer, in the best way to cut these steps into layers. This is Algorithm 1. O(n²). */
export function bestLayerEnds<T extends Step>(steps: readonly T[], logUnit: number): T[] {
  const prefixes = [{ latency: 0, logVolume: 0, ends: [] as T[] }];
  for (const step of steps) {
    const latencies = prefixes.map(({ latency, logVolume }) => latency + Math.exp(logVolume + step.logTime - logUnit));
    const latency = Math.min(...latencies);
    const logVolume = prefixes[prefixes.length - 1].logVolume + step.logPassed;
    prefixes.push({ latency, logVolume, ends: [...prefixes[latencies.indexOf(latency)].ends, step] });
  }
  return prefixes[steps.length].ends;
}
