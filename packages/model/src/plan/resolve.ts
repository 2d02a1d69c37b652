import { quote } from "../errors.js";
import type { Pool } from "../instance/types.js";
import type { Problem } from "../problem.js";
import type { Draft, Team } from "./draft.js";
import { checkForm } from "./form.js";
import type { Plan } from "./types.js";

const MOST_POOLS_NAMED = 8;

/** Turns a plan's names into indices. The draft is only whole where there are no faults. */
export function resolve(
  { instance, pools, size }: Problem,
  plan: Plan,
  argument = "plan",
): { draft: Draft; faults: string[] } {
  checkForm(plan, argument);
  const serviceIndex = new Map(instance.services.map(({ id }, i) => [id, i]));
  const poolIndex = new Map(pools.map(({ id }, i) => [id, i]));
  const faults: string[] = [];
  const fault = (message: string): [] => {
    faults.push(message);
    return [];
  };
  const strangers = new Set<string>();
  const after = new Array<number[]>(size);
  const teams = new Array<Team>(size);
  for (const stage of plan.stages) {
    const name = quote(stage.service);
    const i = serviceIndex.get(stage.service);
    if (i === undefined) fault(`the plan has a stage for ${name}, which is not a service`);
    else if (teams[i]) fault(`${name} is placed twice`);
    else {
      after[i] = stage.after.flatMap(
        (id) => serviceIndex.get(id) ?? fault(`${name} comes after ${quote(id)}, which is not a service`),
      );
      teams[i] = stage.servers.flatMap(({ id, count }) => {
        const pool = poolIndex.get(id);
        if (pool === undefined) {
          if (strangers.has(id)) return [];
          const hint = strangers.size === 0 ? ` (${namesOf(instance.servers)})` : "";
          strangers.add(id);
          return fault(`${name} runs on ${quote(id)}, which is not among the servers${hint}`);
        }
        if (Number.isSafeInteger(count) && count >= 1) return { pool, count };
        return fault(`${name} has ${count} servers of ${quote(id)}; a count is a whole number from 1 up`);
      });
    }
  }
  instance.services.forEach(({ id }, i) => {
    if (!teams[i]) fault(`${quote(id)} is missing from the plan`);
  });
  return { draft: { after, teams }, faults };
}

function namesOf(pools: readonly Pool[]): string {
  const names = pools.slice(0, MOST_POOLS_NAMED).map(({ id }) => quote(id));
  return [...names, ...(pools.length > names.length ? ["…"] : [])].join(", ");
}
