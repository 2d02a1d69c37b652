/** The least period by dynamic programming over pairs of subsets. It shares no rule and no code with the search. */
import { createInstance, type InstanceInput, type Ratio } from "@filterplan/model";

export interface Numbers {
  cost: number[];
  selectivity: number[];
  speed: number[];
}

/** Unless `chain` is set, an expander passes nothing on to the services after it, so it counts as 1. */
export function leastPeriod({ cost, selectivity, speed }: Numbers, chain = false): number {
  const size = cost.length;
  const known = new Map<number, number>();
  const rest = (services: number, servers: number, volume: number): number => {
    if (services === 2 ** size - 1) return 0;
    const key = servers * 2 ** size + services;
    let best = known.get(key);
    if (best !== undefined) return best;
    best = Infinity;
    for (let i = 0; i < size; i++) {
      if (services & (1 << i)) continue;
      const next = volume * (chain ? selectivity[i] : Math.min(1, selectivity[i]));
      for (let u = 0; u < speed.length; u++) {
        const time = (volume * cost[i]) / speed[u];
        if (servers & (1 << u) || time >= best) continue;
        best = Math.min(best, Math.max(time, rest(services | (1 << i), servers | (1 << u), next)));
      }
    }
    known.set(key, best);
    return best;
  };
  return rest(0, 0, 1);
}

/** Whether some chain meets the instance's bound on the period, in exact numbers. Expanders count as above. */
export function meetsBound(input: InstanceInput): boolean {
  const { services, servers, goal } = createInstance(input);
  const bound = goal.maxPeriod as Ratio;
  const nogoods = new Set<number>();
  const completes = (placed: number, taken: number, n: bigint, d: bigint): boolean => {
    if (placed === 2 ** services.length - 1) return true;
    const key = taken * 2 ** services.length + placed;
    if (nogoods.has(key)) return false;
    nogoods.add(key);
    return services.some(({ cost, selectivity }, i) => {
      const passed = goal.shape === "chain" || selectivity.n < selectivity.d ? selectivity : { n: 1n, d: 1n };
      return servers.some(
        ({ speed }, u) =>
          !(placed & (1 << i)) &&
          !(taken & (1 << u)) &&
          n * cost.n * speed.d * bound.d <= d * cost.d * speed.n * bound.n &&
          completes(placed | (1 << i), taken | (1 << u), n * passed.n, d * passed.d),
      );
    });
  };
  return completes(0, 0, 1n, 1n);
}
