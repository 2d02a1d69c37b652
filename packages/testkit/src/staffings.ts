import type { Fraction, Pool } from "@filterplan/model";

/** The two speeds of a service's servers that matter: their sum, and the least. */
export interface Speeds {
  readonly total: Fraction;
  readonly slowest: Fraction;
}

/** Every way to take some servers, as a count for each pool. */
function* takings(free: readonly number[], most: number): Generator<number[]> {
  if (free.length === 0) {
    yield [];
    return;
  }
  for (let count = 0; count <= Math.min(free[0], most); count++) {
    for (const rest of takings(free.slice(1), most - count)) yield [count, ...rest];
  }
}

/** The speeds of a team that has `counts[u]` servers of each pool, and at least one in all. */
export function speedsOf(pools: readonly Pool[], counts: readonly number[]): Speeds {
  const used = pools.map(({ speed }, u) => ({ speed, count: counts[u] })).filter(({ count }) => count > 0);
  return {
    total: used.map(({ speed, count }) => speed.mul(BigInt(count))).reduce((a, b) => a.add(b)),
    slowest: used.map(({ speed }) => speed).reduce((a, b) => (b.lt(a) ? b : a)),
  };
}

/** All the teams that can be formed, and every way to give `size` services one each, as indices of teams. */
export function staffings(
  pools: readonly Pool[],
  size: number,
  replicate: boolean,
): { teams: Speeds[]; choices: number[][] } {
  const all = pools.map(({ count }) => count);
  const counts = [...takings(all, replicate ? Infinity : 1)].filter((team) => team.some((count) => count > 0));
  const teams = counts.map((team) => speedsOf(pools, team));
  // Teams with the same two speeds are alike, so each stands for the first of its kind.
  const kinds = teams.map((a) => teams.findIndex((b) => a.total.equals(b.total) && a.slowest.equals(b.slowest)));
  const choices = new Map<string, number[]>();
  const choose = (chosen: number[], free: readonly number[]): void => {
    if (chosen.length === size) choices.set(chosen.join(), chosen);
    else {
      counts.forEach((team, t) => {
        const left = free.map((count, u) => count - team[u]);
        if (left.every((count) => count >= 0)) choose([...chosen, kinds[t]], left);
      });
    }
  };
  choose([], all);
  return { teams, choices: [...choices.values()] };
}
