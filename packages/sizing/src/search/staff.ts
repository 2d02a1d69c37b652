/** From stages to a plan: whole numbers of workers by a dive, and then their places on machines. */
import type { Meter, Steps } from "@filterplan/model";
import { range, sum } from "../arrays.js";
import { dive, isWhole } from "../lp/dive.js";
import { Simplex } from "../lp/simplex.js";
import { loadsOf, type Order, workOfLoads } from "../ordering/loads.js";
import { CPU, type Problem, type Profile } from "../problem.js";
import { mayShare, profilesOf } from "../staffing/capacity.js";
import type { Filling } from "../staffing/machine.js";
import { pack } from "../staffing/packing.js";
import { type Aim, complete, Relaxation, type Stages, timesOf } from "../staffing/relaxation.js";
import type { Incumbent } from "./incumbent.js";
import { rateOf } from "./solution.js";

/** Whole numbers of workers that fit on the machines of each kind taken together. */
export interface Teams {
  /** By stage and kind, and then the reserve. */
  readonly workers: readonly (readonly number[])[];
  /** By kind: the machines that they may use. */
  readonly machines: readonly number[];
}

/** What a dive has left fractional is rounded: workers up, and machines down. */
export function teamsIn(relaxation: Relaxation, simplex: Simplex): Teams {
  const values = simplex.values();
  const whole = (value: number, round = Math.ceil): number => (isWhole(value) ? Math.round(value) : round(value));
  const workers = relaxation.workers.map((unit) => unit.map(([v]) => whole(values[v] ?? 0)));
  const { machines, program, choosesMachines } = relaxation;
  return {
    workers,
    machines: machines.map((v) => (choosesMachines ? whole(values[v], Math.floor) : program.variables[v].most)),
  };
}

/** Teams with a value below the cutoff, if a dive finds any. */
export function* findTeams(
  problem: Problem,
  aim: Aim,
  stages: Stages,
  cutoff: number,
  extraNodes: number,
  meter: Meter,
): Steps<Teams | undefined> {
  const relaxation = new Relaxation(problem, aim, complete(stages));
  const { program, counts, workers } = relaxation;
  // Where all else is equal, large workers go to large machines, on which they pack with less waste.
  profilesOf(problem, stages).forEach(({ uses }, s) => {
    problem.kinds.forEach(({ has, price }, k) => {
      const gain = -1e-6 * (aim.minimize === "price" ? price : 1) * (uses[CPU] / has[CPU] || 0) ** 2;
      for (const v of workers[s][k]) program.variables[v] = { ...program.variables[v], gain };
    });
  });
  meter.spend(workOfLoads(problem) + 150 * program.variables.length);
  const least = cutoff === Infinity ? -Infinity : relaxation.objectiveAt(cutoff);
  const found = yield* dive(Simplex.of(program), counts, least, extraNodes, meter);
  return found && teamsIn(relaxation, found);
}

/**
 * Staffs stages, and offers the plan. It goes again where the plan came near the relaxation's horizon, or, with some
 * machines held back, where the throughput was missed for want of them.
 */
export function* staff(incumbent: Incumbent, stages: Stages, extraNodes: number, meter: Meter): Steps<void> {
  let { problem } = incumbent;
  if (incumbent.cutoff <= 0 || !stages.every((stage) => mayShare(problem, stage))) return;
  for (let tries = 1; tries <= 4; tries++) {
    const { aim } = incumbent;
    const teams = yield* findTeams(problem, aim, stages, incumbent.cutoff, extraNodes, meter);
    const lacking = teams ? yield* place(incumbent, stages, teams, meter) : [];
    if (aim.minimize === "period" && teams && 2 / incumbent.value > aim.most && incumbent.value > 0) continue;
    if (aim.minimize === "period" || sum(lacking) === 0) return;
    const kinds = problem.kinds.map((kind, k) => ({ ...kind, count: Math.max(0, kind.count - tries * lacking[k]) }));
    problem = { ...problem, kinds };
  }
}

/**
 * Packs teams onto machines, with ever fewer workers where they will not go, and offers the plan. Gives, by kind, the
 * machines that were lacking for all of them.
 */
export function* place(incumbent: Incumbent, stages: Stages, teams: Teams, meter: Meter): Steps<number[]> {
  const { problem, minimize } = incumbent;
  const profiles = profilesOf(problem, stages);
  const workers = withoutSurplus(incumbent, stages, profiles, teams.workers);
  const machines: Filling[] = [];
  const lacks = problem.kinds.map(() => 0);
  for (const [k, kind] of problem.kinds.entries()) {
    const most = minimize === "price" ? kind.count : teams.machines[k];
    for (let cut = 0; ; ) {
      const counts = workers.map((team) => Math.ceil(team[k] * (1 - cut)));
      const { fillings, lacking } = yield* pack(kind, profiles, counts, most, meter);
      machines.push(...fillings.map((filling) => ({ kind: k, ...filling })));
      if (lacking === 0) break;
      lacks[k] ||= lacking;
      cut = 2 * cut + Math.max(Math.min(0.002, 0.5 / most), (lacking - 1) / (most + lacking));
      if (cut > 1 || minimize === "price") break;
    }
  }
  meter.spend(3000 * problem.size);
  incumbent.offer(stages, machines);
  return lacks;
}

/** Takes away the workers that the throughput does not need. */
function withoutSurplus(
  { problem, minimize, aim }: Incumbent,
  stages: Stages,
  profiles: readonly Profile[],
  teams: Teams["workers"],
): Teams["workers"] {
  const times = timesOf(problem, stages, loadsOf(problem, stages.flat()));
  const throughput = minimize === "price" ? aim.least : Math.min(...times.map((own, s) => rateOf(teams[s], own)));
  return teams.map((team, s) => {
    const left = [...team];
    for (const k of s < times.length ? range(0, team.length).sort((a, b) => times[s][b] - times[s][a]) : []) {
      const others = left.with(k, 0);
      const lacking = throughput * (1 + 1e-13) - rateOf(others, times[s]);
      const needed = lacking > 0 ? Math.ceil(lacking * times[s][k]) || 1 : 0;
      left[k] = Math.min(left[k], Math.max(needed, profiles[s].minWorkers - sum(others)));
    }
    return left;
  });
}

/** Ways to cut an order that are worth a first try: neighbours are fused if alike, if at all possible, or never. */
export function firstCuts(problem: Problem, order: Order): Stages[] {
  const holds = (i: number): string => `${problem.profiles[i].uses} ${problem.profiles[i].maxWorkers}`;
  const isPlain = (i: number): boolean => problem.profiles[i].uses.slice(1).every((amount) => amount === 0);
  const rules = [(a: number, b: number) => isPlain(a) && holds(a) === holds(b), () => true, () => false];
  const cuts = rules.map((joins) => {
    const stages = [[order[0]]];
    for (const i of order.slice(1)) {
      const last = stages[stages.length - 1];
      if (joins(last[0], i) && mayShare(problem, [...last, i])) last.push(i);
      else stages.push([i]);
    }
    return stages;
  });
  return [...new Map(cuts.map((stages) => [stages.join("|"), stages])).values()];
}
