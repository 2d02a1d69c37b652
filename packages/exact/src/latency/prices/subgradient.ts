/** How a cheapest path breaks the rules that the multipliers price. */
import type { Meter } from "@filterplan/model";
import type { Step } from "./graph.js";
import { REBATE_SCALE, rebateKey } from "./multipliers.js";
import type { Relaxation } from "./relaxation.js";

const MOST_REBATES_A_SERVICE = 6;

/**
 * For each server, by how many services the path overloads it and the faster ones together. For each rebate, by how
 * much the path breaks its rule. A broken rule that has no rebate gets one, at the end of `rebates`.
 */
export function subgradient(
  relaxation: Relaxation,
  path: readonly Step[],
  rebates: number[],
  meter: Meter,
): Float64Array {
  const size = relaxation.weight.length;
  const slope: number[] = new Array(size + rebates.length).fill(0);
  let before: Float64Array = new Float64Array(size);
  for (const [k, { to }] of path.entries()) {
    const after = k + 1 < path.length ? sharesBefore(relaxation, path[k + 1]) : new Float64Array(size).fill(1);
    const { reach, band, fitting } = relaxation.graph.cells[to];
    for (let service = 0; service < fitting; service++) {
      const joins = after[service] - before[service];
      if (joins === 0) continue;
      slope[reach[service] - 1] += joins;
      const key = rebateKey(band, service, size);
      const place = rebates.indexOf(key);
      if (place >= 0) {
        slope[size + place] -= REBATE_SCALE * joins;
      } else if (joins < 0 && rebates.length < MOST_REBATES_A_SERVICE * size) {
        slope.push(-REBATE_SCALE * joins);
        rebates.push(key);
      }
    }
    before = after;
  }
  for (let server = 0; server < size; server++) slope[server] += (server > 0 ? slope[server - 1] : 0) - 1;
  meter.spend(600 + path.length * (100 + 3 * size));
  return new Float64Array(slope);
}

/** How much of each service runs before a tight step: all, none, or a part for those at the margin. */
function sharesBefore({ weight, graph, paid }: Relaxation, step: Step): Float64Array {
  const shares = new Float64Array(weight.length);
  const marginal: number[] = [];
  let sure = 0;
  let unsure = 0;
  for (let service = 0; service < graph.cells[step.from].fitting; service++) {
    if (weight[service] === 0) continue;
    const rate = (paid[step.from][service] - paid[step.to][service]) / weight[service];
    if (rate < step.slope) {
      shares[service] = 1;
      sure += weight[service];
    } else if (rate === step.slope) {
      marginal.push(service);
      unsure += weight[service];
    }
  }
  for (const service of marginal) shares[service] = (step.weight - sure) / unsure;
  return shares;
}
