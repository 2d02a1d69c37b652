import { quote } from "../errors.js";
import { describeCycle, orderByDepth } from "../graph.js";
import type { Problem } from "../problem.js";
import { type Draft, isSingle } from "./draft.js";
import { Layout } from "./layout.js";

/** A draft's layout, if it has one, and what makes it invalid. Bounds are not looked at here. */
export function validate(problem: Problem, draft: Draft): { layout?: Layout; faults: string[] } {
  if (!isIndexed(problem, draft)) {
    return { faults: ["a draft needs, for each service, a list of services before it and a team from the pools"] };
  }
  const name = (service: number): string => quote(problem.instance.services[service].id);
  const faults = staffingFaults(problem, draft, name);
  const ordering = orderByDepth(draft.after);
  if ("cycle" in ordering)
    return { faults: [...faults, `the plan has a cycle, ${describeCycle(ordering.cycle, name)}`] };
  const layout = new Layout(ordering.order, draft.after);
  problem.predecessors.forEach((required, i) => {
    for (const j of required) if (!layout.isAncestor(j, i)) faults.push(`${name(i)} must come after ${name(j)}`);
  });
  return { layout, faults: [...faults, ...shapeFaults(problem, layout, name)] };
}

function isIndexed({ size, pools }: Problem, { after, teams }: Draft): boolean {
  const isBelow = (index: number, end: number): boolean => Number.isInteger(index) && index >= 0 && index < end;
  if (after.length !== size || teams.length !== size) return false;
  for (let i = 0; i < size; i++) {
    if (!after[i]?.every((j) => isBelow(j, size))) return false;
    if (!teams[i]?.every(({ pool, count }) => isBelow(pool, pools.length) && isBelow(count - 1, Infinity)))
      return false;
  }
  return true;
}

function staffingFaults({ pools, goal }: Problem, { teams }: Draft, name: (service: number) => string): string[] {
  const faults: string[] = [];
  teams.forEach((team, i) => {
    if (team.length === 0) faults.push(`${name(i)} has no server`);
  });
  const shared = goal.replicate ? -1 : teams.findIndex((team) => team.length > 0 && !isSingle(team));
  if (shared >= 0) {
    faults.push(
      `${name(shared)} has several servers, but replicate is not set; set it in the goal, or add --replicate`,
    );
  }
  serversInUse(pools.length, teams).forEach((used, pool) => {
    const { id, count } = pools[pool];
    if (used > count) faults.push(`the plan uses ${used} servers of ${quote(id)}, which has ${count}`);
  });
  return faults;
}

/** How many servers the teams take from each pool. */
export function serversInUse(pools: number, teams: Draft["teams"]): number[] {
  const used = new Array<number>(pools).fill(0);
  for (const team of teams) for (const { pool, count } of team) used[pool] += count;
  return used;
}

function shapeFaults({ goal, isFilter }: Problem, layout: Layout, name: (service: number) => string): string[] {
  const { order, after } = layout;
  if (goal.shape === "chain") {
    const at = order.findIndex((service, place) => layout.ancestorCount[service] !== place);
    return at < 0 ? [] : [`the plan is not a chain: ${name(order[at - 1])} and ${name(order[at])} run side by side`];
  }
  if (goal.shape === "bipartite") {
    return order.flatMap((i) => {
      const j = after[i].find((j) => isFilter[i] || !isFilter[j]);
      return j === undefined ? [] : [`the plan is not bipartite: ${name(i)} comes after ${name(j)}`];
    });
  }
  return [];
}
