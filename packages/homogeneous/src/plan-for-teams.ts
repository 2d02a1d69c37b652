import type { Draft, Goal, Meter, Problem, Steps, Team } from "@filterplan/model";
import { drawEdges } from "./schedule.js";
import { Solver } from "./solver.js";
import { workloadOf } from "./workload.js";

/**
 * The best plan of shape `any` when each service's servers are fixed, or nothing if no such plan meets the goal's
 * bounds. Those are decided exactly. Ties are broken by the other criterion.
 *
 * @param teams - The servers of each service. The period uses their summed speed, and the latency their slowest.
 * @param goal - Its objective and bounds count. Its `shape` and `replicate` are not read.
 */
export function* planForTeams(
  problem: Problem,
  teams: readonly Team[],
  goal: Goal,
  meter: Meter,
): Steps<Draft | undefined> {
  const solver = new Solver(workloadOf(problem, teams), goal, meter);
  if (meter.spend(100 * problem.size)) yield;
  const first = yield* solver.firstPlan();
  return first && { after: drawEdges(problem, yield* solver.bestPlan(first)), teams };
}
