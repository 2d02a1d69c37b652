/**
 * From a problem to its {@link Sequencing}, and from a schedule back to a plan.
 *
 * - A service that costs nothing takes no time anywhere. It gets one of the slowest servers and stays out of the search.
 * - A selectivity of 0 becomes a duration so long that every later job fits on every server.
 * - In a chain, the expanders follow the filters. Read backwards from the end, they shrink the volume just as filters
 *   do, so they form the opening of the sequencing, last expander first.
 */
import { chainOf, type Draft, type Problem, ratio, teamsOf } from "@filterplan/model";
import { type Comparison, exactly } from "../../shared/close-calls.js";
import { range } from "../../shared/orders.js";
import { chainWithLeaves } from "./figure-six.js";
import type { Schedule, Sequencing } from "./sequencing.js";

export interface Translation {
  readonly problem: Problem;
  readonly sequencing: Sequencing;
  /** The service that each job stands for. */
  readonly serviceOf: readonly number[];
  /** The services that take no time: those that go first, and those that go last. */
  readonly freeFirst: readonly number[];
  readonly freeLast: readonly number[];
}

export function translate(problem: Problem): Translation {
  const { size, cost, logCost, selectivity, logSelectivity, isFilter } = problem;
  const all = range(0, size);
  const stopsAll = all.find((i) => logCost[i] === -Infinity && logSelectivity[i] === -Infinity);
  const freeFirst: number[] = stopsAll === undefined ? [] : [stopsAll];
  const freeLast: number[] = [];
  const opening: number[] = [];
  const filters: number[] = [];
  const leaves: number[] = [];
  for (const i of all) {
    if (i === stopsAll) continue;
    if (stopsAll !== undefined || logCost[i] === -Infinity) (isFilter[i] ? freeFirst : freeLast).push(i);
    else if (isFilter[i]) filters.push(i);
    else (problem.goal.shape === "chain" && selectivity[i].n > selectivity[i].d ? opening : leaves).push(i);
  }
  const byCost = exactly(logCost, (i) => cost[i]);
  const bySelectivity = exactly(logSelectivity, (i) => selectivity[i]);
  filters.sort((a, b) => byCost(a, b) || bySelectivity(b, a));
  leaves.sort(byCost);
  if (opening.length > 1) {
    const logs = logCost.map((log, i) => log - logSelectivity[i]);
    const byCostOfOutput = exactly(logs, (i) => ratio.over(cost[i], selectivity[i]));
    opening.sort((a, b) => byCostOfOutput(a, b) || bySelectivity(a, b));
  }
  const serviceOf = opening.concat(filters, leaves);
  const shift = stopsAll === undefined ? freeFirst.reduce((sum, i) => sum + logSelectivity[i], 0) : 0;
  const sequencing = measure(problem, serviceOf, opening.length, opening.length + filters.length, shift);
  if (problem.goal.maxPeriod === undefined) return { problem, sequencing, serviceOf, freeFirst, freeLast };
  const byDuration: Comparison = (a, b) => (a < opening.length ? 1 : -1) * bySelectivity(serviceOf[a], serviceOf[b]);
  const durationRank = new Int32Array(sequencing.length);
  for (const jobs of [range(0, opening.length), range(opening.length, sequencing.length)]) {
    jobs.sort(byDuration);
    for (let k = 1; k < jobs.length; k++) {
      durationRank[jobs[k]] = durationRank[jobs[k - 1]] + Math.sign(byDuration(jobs[k], jobs[k - 1]));
    }
  }
  return { problem, sequencing: { ...sequencing, durationRank }, serviceOf, freeFirst, freeLast };
}

/** `shift` is the log of the volume that the free filters leave. */
function measure(problem: Problem, serviceOf: number[], opening: number, length: number, shift: number): Sequencing {
  const { logCost, logSelectivity, logSpeed } = problem;
  const size = serviceOf.length;
  const need = new Float64Array(size);
  const duration = new Float64Array(size);
  const latest = new Float64Array(size);
  const speed = new Float64Array(size);
  let forEver: number | undefined;
  let expanding = 0;
  let filtering = 0;
  for (let job = 0; job < length; job++) {
    duration[job] = Math.abs(logSelectivity[serviceOf[job]]);
    if (duration[job] === Infinity) {
      forEver ??= outlastingDuration(problem);
      duration[job] = forEver;
    }
    if (job < opening) expanding += duration[job];
    else filtering += duration[job];
  }
  const total = expanding + filtering;
  for (let job = 0; job < size; job++) {
    need[job] = logCost[serviceOf[job]] + shift + expanding - (job < opening ? duration[job] + filtering : 0);
    latest[job] = (job < opening ? expanding : total) - duration[job];
    speed[job] = logSpeed[size - 1 - job];
  }
  return { length, opening, need, duration, durationRank: duration, latest, total, speed };
}

/** More than the log of the ratio between any two times that are not 0. */
function outlastingDuration({ logCost, logSelectivity, logSpeed }: Problem): number {
  const largest = (logs: Float64Array): number => logs.reduce((most, log) => Math.max(most, magnitude(log)), 0);
  return (
    1 + 2 * largest(logCost) + 2 * largest(logSpeed) + logSelectivity.reduce((sum, log) => sum + magnitude(log), 0)
  );
}

function magnitude(log: number): number {
  return log === -Infinity ? 0 : Math.abs(log);
}

/** The plan of a schedule, in the shape of the goal. */
export function draftOfSchedule(translation: Translation, { order, serverOf }: Schedule): Draft {
  const { problem, sequencing, serviceOf, freeFirst, freeLast } = translation;
  const services = order.map((job) => serviceOf[job]);
  const ranks = new Array<number>(problem.size).fill(0);
  serviceOf.forEach((service, job) => {
    ranks[service] = serviceOf.length - 1 - serverOf[job];
  });
  freeFirst.concat(freeLast).forEach((service, index) => {
    ranks[service] = serviceOf.length + index;
  });
  const filters = freeFirst.concat(services.slice(sequencing.opening, sequencing.length));
  const others = services.slice(sequencing.length).concat(services.slice(0, sequencing.opening).reverse(), freeLast);
  const after = problem.goal.shape === "chain" ? chainOf(filters.concat(others)) : chainWithLeaves(filters, others);
  return { after, teams: teamsOf(problem, ranks) };
}
