/** How a cheapest path breaks the constraints that are relaxed. */
import type { Meter } from "@filterplan/model";
import type { Arc } from "../state/graph.js";
import type { Lagrangian } from "./lagrangian.js";
import { NESTING_SCALE, nestingKey } from "./multipliers.js";

const MOST_NESTINGS_A_SERVICE = 12;

/**
 * For each server, by how many services the path overloads it and the faster ones together. For each nesting constraint,
 * by how much the path breaks it. A broken one that has no multiplier gets one, at the end of `nestings`.
 */
export function subgradient(
  relaxation: Lagrangian,
  path: readonly Arc[],
  nestings: number[],
  meter: Meter,
): Float64Array {
  const size = relaxation.weight.length;
  const slope: number[] = new Array(size + nestings.length).fill(0);
  let before: Float64Array = new Float64Array(size);
  for (const [k, { to }] of path.entries()) {
    const after = k + 1 < path.length ? sharesBefore(relaxation, path[k + 1]) : new Float64Array(size).fill(1);
    const { reach, band, fitting } = relaxation.graph.cells[to];
    for (let service = 0; service < fitting; service++) {
      const joins = after[service] - before[service];
      if (joins === 0) continue;
      slope[reach[service] - 1] += joins;
      const key = nestingKey(band, service, size);
      const place = nestings.indexOf(key);
      if (place >= 0) {
        slope[size + place] -= NESTING_SCALE * joins;
      } else if (joins < 0 && nestings.length < MOST_NESTINGS_A_SERVICE * size) {
        slope.push(-NESTING_SCALE * joins);
        nestings.push(key);
      }
    }
    before = after;
  }
  for (let server = 0; server < size; server++) slope[server] += (server > 0 ? slope[server - 1] : 0) - 1;
  meter.spend(600 + path.length * (100 + 3 * size));
  return new Float64Array(slope);
}

/** How much of each service runs before a tight arc: all, none, or a part for those at the margin. */
function sharesBefore({ weight, graph, penalties }: Lagrangian, arc: Arc): Float64Array {
  const shares = new Float64Array(weight.length);
  const marginal: number[] = [];
  let sure = 0;
  let unsure = 0;
  for (let service = 0; service < graph.cells[arc.from].fitting; service++) {
    if (weight[service] === 0) continue;
    const rate = (penalties[arc.from][service] - penalties[arc.to][service]) / weight[service];
    if (rate < arc.slope) {
      shares[service] = 1;
      sure += weight[service];
    } else if (rate === arc.slope) {
      marginal.push(service);
      unsure += weight[service];
    }
  }
  for (const service of marginal) shares[service] = (arc.weight - sure) / unsure;
  return shares;
}
