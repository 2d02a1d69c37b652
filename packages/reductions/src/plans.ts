/* The maps between solutions and plans. They are the same for all five constructions. */
import { checkPlan, InputError, type Instance, type Plan, quote } from "@filterplan/model";
import { type Solution, whyNotSolution } from "./rn3dm/vector.js";

/** The chain with service i at `positions[i]`, on server `servers[i]`. */
export function planOf(vector: readonly number[], instance: Instance, solution: Solution): Plan {
  const fault = whyNotSolution(vector, solution);
  if (fault) throw new InputError(`this is not a solution: ${fault}`);
  const order = [...vector.keys()].sort((a, b) => solution.positions[a] - solution.positions[b]);
  return {
    stages: order.map((i, place) => ({
      service: instance.services[i].id,
      servers: [{ id: instance.servers[solution.servers[i] - 1].id, count: 1 }],
      after: place === 0 ? [] : [instance.services[order[place - 1]].id],
    })),
  };
}

/** The positions and servers of a plan, which must be a valid chain in which they add up to the vector. */
export function solutionOf(vector: readonly number[], instance: Instance, plan: Plan): Solution {
  // Without the threshold, the error can name the entry that is wrong.
  const checked = checkPlan({ ...instance, goal: {} }, plan);
  if (!checked.valid) throw noSolution(checked.faults[0]);
  const { stages } = checked;
  for (const [place, { service, after }] of stages.entries()) {
    if (place === 0 || after.includes(stages[place - 1].service)) continue;
    throw noSolution(`it is not a chain, since ${quote(service)} does not follow ${quote(stages[place - 1].service)}`);
  }
  const positionOf = new Map(stages.map(({ service }, place) => [service, place + 1]));
  const numberOf = new Map(instance.servers.map(({ id }, u) => [id, u + 1]));
  const positions = instance.services.map(({ id }) => positionOf.get(id) as number);
  const servers = positions.map((position) => numberOf.get(stages[position - 1].servers[0].id) as number);
  const fault = whyNotSolution(vector, { positions, servers });
  if (fault) throw noSolution(fault);
  return { positions, servers };
}

function noSolution(reason: string): InputError {
  return new InputError(`the plan encodes no solution: ${reason}`);
}
