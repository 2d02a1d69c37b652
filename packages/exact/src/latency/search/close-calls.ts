/** What the search must decide about a prefix in exact numbers. */
import { logOf, type Ratio, ratio } from "@filterplan/model";
import type { Ranking } from "../ranking.js";
import { CLOSE } from "../ratios.js";
import type { Node } from "./node.js";

/** The time at which a node's latest layer ends, for a volume of 1 after the costless filters. */
export function exactDone({ problem, services, ratios }: Ranking, node: Node): Ratio {
  let done = ratio.zero;
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (at.kind === "boundary") continue;
    done = ratio.times(done, problem.selectivity[services[at.service]]);
    if (at.kind === "leader") done = ratio.plus(done, ratios.exact(at));
  }
  return done;
}

/**
 * Whether the later layers cannot fit between the prefix and `limit`. Deep in the tree they take so small a share that
 * rounding hides them, and a limit a hair under the optimum would have the search try every way to arrange them.
 */
export function overshoots(ranking: Ranking, node: Node, limit: Ratio): boolean {
  const { problem, costless } = ranking;
  const inflow = costless.filter((service) => problem.isFilter[service]).map((service) => problem.selectivity[service]);
  const done = ratio.times(ratio.product(inflow), exactDone(ranking, node));
  const room = { n: limit.n * done.d - done.n * limit.d, d: limit.d * done.d };
  return room.n < 0n || node.logRest > logOf(room) + CLOSE + problem.rounding;
}
