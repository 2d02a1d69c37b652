/** A lower bound for every goal, without a search. */
import { compile, type Figure, figureOfLog, type InstanceInput, logAdd, type Problem } from "@filterplan/model";
import { fastestServerBound } from "./allocation/fastest-server.js";
import { allowsBipartite } from "./bipartite/shape.js";
import { chainBound } from "./chain/bounds.js";
import { firstOrder, placesIn } from "./chain/first-order.js";
import { leastWork } from "./chain/least-work.js";
import { independentBound } from "./shared/independent-bound.js";

/** About a second. Only thousands of services need more, and then the bound so far stands. */
const MOST_WORK = 1e8;

/**
 * A proven lower bound on the objective of every plan that meets the instance's goal. It takes polynomial time, and
 * the searches start from it. It is `Infinity` where it shows that no plan meets the goal.
 * @throws {@link InputError} if the instance is not valid.
 */
export function lowerBound(instance: InstanceInput): Figure {
  const problem = compile(instance);
  if (problem.goal.shape === "bipartite" && !allowsBipartite(problem)) return Infinity;
  const log = problem.goal.replicate ? replicatedBound(problem) : oneServerBound(problem);
  return log === Infinity ? Infinity : figureOfLog(log);
}

function oneServerBound(problem: Problem): number {
  const ofChains = problem.goal.shape === "chain" ? chainBound(problem, placesIn(firstOrder(problem))) : -Infinity;
  return raisedByFastestServer(problem, Math.max(independentBound(problem), ofChains));
}

function raisedByFastestServer(problem: Problem, known: number): number {
  let best = known;
  let work = 0;
  const spend = (more: number): boolean => {
    work += more;
    return work > MOST_WORK;
  };
  const report = (log: number): void => {
    best = Math.max(best, log);
  };
  fastestServerBound(problem, best, report, { spend }).next();
  return best;
}

function replicatedBound(problem: Problem): number {
  const { goal, pools, logSelectivity, rounding } = problem;
  // The slowest server of a team sets its latency, so the others can be dropped, with any bound on the period.
  if (goal.minimize === "latency") return oneServerBound({ ...problem, goal: { ...goal, maxPeriod: undefined } });
  // Within one period, all the servers together do all the work. No plan does less work than the best chain would if
  // no service enlarged its input.
  const logAllSpeeds = pools.reduce((sum, { logSpeed, count }) => logAdd(sum, logSpeed + Math.log(count)), -Infinity);
  const shrinking = goal.shape === "chain" ? logSelectivity : logSelectivity.map((log) => Math.min(log, 0));
  const { logWork } = leastWork(
    { ...problem, logSelectivity: shrinking },
    problem.order,
    placesIn(firstOrder(problem)),
  );
  // Nor can one service have more than all the servers.
  const logSpeed = problem.logSpeed.map(() => logAllSpeeds);
  const unbounded = { ...problem, logSpeed, goal: { ...goal, maxPeriod: undefined, maxLatency: undefined } };
  return raisedByFastestServer(unbounded, logWork - logAllSpeeds - 2 * rounding);
}
