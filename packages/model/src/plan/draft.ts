import { logOf } from "../numbers/log.js";
import type { Ratio } from "../numbers/ratio.js";
import type { Problem } from "../problem.js";

/** The servers of one service: `count` of them from each pool, which is an index into `problem.pools`. */
export type Team = readonly { readonly pool: number; readonly count: number }[];

/** A plan as algorithms write it, by index of service. It must not be changed once it has been offered or evaluated. */
export interface Draft {
  /** Each service's predecessors. Edges that others imply may be left in, and lists may be shared. */
  readonly after: readonly (readonly number[])[];
  readonly teams: readonly Team[];
}

/** The edges that put all the services in a line, in this order. */
export function chainOf(order: ArrayLike<number>): number[][] {
  const after = new Array<number[]>(order.length);
  for (let place = 0; place < order.length; place++) after[order[place]] = place === 0 ? [] : [order[place - 1]];
  return after;
}

/** The edges that put each service after all of the layer before its own. Every service is in one layer. */
export function layersOf(layers: readonly (readonly number[])[]): number[][] {
  const after = new Array<number[]>(layers.reduce((sum, layer) => sum + layer.length, 0));
  let previous: number[] = [];
  for (const layer of layers) {
    for (const service of layer) after[service] = previous;
    if (layer.length > 0) previous = [...layer];
  }
  return after;
}

/** One server for each service: service `i` gets the server of rank `ranks[i]`, where rank 0 is the fastest. */
export function teamsOf(problem: Problem, ranks: ArrayLike<number>): Team[] {
  const teams: Team[] = [];
  for (let i = 0; i < ranks.length; i++) teams.push([{ pool: problem.servers[ranks[i]], count: 1 }]);
  return teams;
}

/** The reverse of {@link teamsOf}. Teams from outside the fastest servers get ranks that are at least as fast. */
export function ranksOf(teams: readonly Team[]): number[] {
  const byPool = teams.map((_, i) => i).sort((a, b) => teams[a][0].pool - teams[b][0].pool);
  const ranks = new Array<number>(teams.length);
  byPool.forEach((service, rank) => {
    ranks[service] = rank;
  });
  return ranks;
}

/** The speed that sets a team's share of the period: the sum of its servers' speeds. */
export function totalSpeed({ pools }: Problem, team: Team): Ratio {
  if (isSingle(team)) return pools[team[0].pool].speed;
  return team.map(({ pool, count }) => pools[pool].speed.mul(BigInt(count))).reduce((a, b) => a.add(b));
}

export function logTotalSpeed(problem: Problem, team: Team): number {
  if (team.length > 1) return logOf(totalSpeed(problem, team));
  return problem.pools[team[0].pool].logSpeed + Math.log(team[0].count);
}

/** The pool that sets a team's share of the latency: its slowest. */
export function slowestPool(team: Team): number {
  return team.reduce((slowest, { pool }) => Math.max(slowest, pool), 0);
}

export function isSingle(team: Team): boolean {
  return team.length === 1 && team[0].count === 1;
}
