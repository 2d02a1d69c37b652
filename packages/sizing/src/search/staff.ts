/** From stages to a plan: whole numbers of workers by a dive, and then their places on machines. */
import type { Meter, Steps } from "@filterplan/model";
import { range, sum } from "../arrays.js";
import { dive } from "../lp/dive.js";
import { Simplex } from "../lp/simplex.js";
import { loadsOf, type Order, workOfLoads } from "../ordering/loads.js";
import type { Problem, Profile } from "../problem.js";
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

export function teamsIn(relaxation: Relaxation, simplex: Simplex): Teams {
  const values = simplex.values();
  const workers = relaxation.workers.map((unit) => unit.map(([v]) => Math.round(values[v] ?? 0)));
  const { machines, program, choosesMachines } = relaxation;
  return {
    workers,
    machines: machines.map((v) => (choosesMachines ? Math.round(values[v]) : program.variables[v].most)),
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
  meter.spend(workOfLoads(problem) + 150 * relaxation.program.variables.length);
  const least = cutoff === Infinity ? -Infinity : relaxation.objectiveAt(cutoff);
  const found = yield* dive(Simplex.of(relaxation.program), relaxation.counts, least, extraNodes, meter);
  return found && teamsIn(relaxation, found);
}

/** Staffs stages, and offers the plan. */
export function* staff(incumbent: Incumbent, stages: Stages, extraNodes: number, meter: Meter): Steps<void> {
  if (incumbent.cutoff <= 0 || !stages.every((stage) => mayShare(incumbent.problem, stage))) return;
  const teams = yield* findTeams(incumbent.problem, incumbent.aim, stages, incumbent.cutoff, extraNodes, meter);
  if (teams) yield* place(incumbent, stages, teams, meter);
}

/** Packs teams onto machines, with ever fewer workers where they will not go, and offers the plan. */
export function* place(incumbent: Incumbent, stages: Stages, teams: Teams, meter: Meter): Steps<void> {
  const { problem } = incumbent;
  const profiles = profilesOf(problem, stages);
  const workers = withoutSurplus(incumbent, stages, profiles, teams.workers);
  const machines: Filling[] = [];
  for (const [k, kind] of problem.kinds.entries()) {
    for (let cut = 0; ; cut = 2 * cut + 0.002) {
      if (cut > 1) return;
      const counts = workers.map((team) => Math.ceil(team[k] * (1 - cut)));
      const fillings = yield* pack(kind, profiles, counts, meter);
      machines.push(...(fillings ?? []).map((filling) => ({ kind: k, ...filling })));
      if (fillings) break;
    }
  }
  meter.spend(3000 * problem.size);
  incumbent.offer(stages, machines);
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
