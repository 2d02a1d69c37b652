/** Puts given numbers of workers on few machines of one kind, in few different ways. It is a heuristic. */
import type { Meter, Steps } from "@filterplan/model";
import { dot, range, sum } from "../arrays.js";
import { dive } from "../lp/dive.js";
import { atLeast, atMost, Program, sumOf, type Term } from "../lp/program.js";
import { Simplex } from "../lp/simplex.js";
import type { Kind, Profile } from "../problem.js";
import { type Capacity, capacitiesOf, roomFor } from "./capacity.js";
import { addMachine, type Filling } from "./machine.js";

type Fillings = Omit<Filling, "kind">[];

/** `workers` is by profile. Gives nothing if it finds no way within the kind's count. */
export function* pack(
  kind: Kind,
  all: readonly Profile[],
  workers: readonly number[],
  meter: Meter,
): Steps<Fillings | undefined> {
  const present = range(0, all.length).filter((s) => workers[s] > 0);
  const [profiles, counts] = [present.map((s) => all[s]), present.map((s) => workers[s])];
  const rows = capacitiesOf(kind, profiles);
  const needed = rows.map(({ amounts, capacity }) => Math.ceil((dot(amounts, counts) / capacity) * (1 - 1e-12)));
  const fewest = Math.max(1, ...needed);
  for (let spare = 0; ; spare = 2 * spare + 1) {
    const machines = Math.min(kind.count, fewest + spare);
    const fillings = yield* packOnto(kind, profiles, rows, counts, machines, meter);
    if (fillings || machines === kind.count) {
      return fillings?.map(({ count, workers }) => ({
        count,
        workers: all.map((_, s) => workers[present.indexOf(s)] ?? 0),
      }));
    }
  }
}

/** Fills as many machines alike as it can, such that the workers left still fit on the other machines taken together. */
function* packOnto(
  kind: Kind,
  profiles: readonly Profile[],
  rows: readonly Capacity[],
  workers: readonly number[],
  machines: number,
  meter: Meter,
): Steps<Fillings | undefined> {
  const fillings: Fillings = [];
  // Large workers go first, which leaves the small ones to fill the last machines.
  const gains = profiles.map(({ uses }) => 1e-6 + sum(uses.map((amount, r) => amount / kind.has[r] || 0)) ** 1.2);
  let [left, free, count] = [workers, machines, machines];
  while (left.some((count) => count > 0)) {
    const program = new Program();
    const used = program.variable(1);
    program.require(atMost([[1, used]], 1));
    const each = addMachine(program, kind, profiles, used, gains);
    for (const [s, v] of each.entries()) {
      program.require(atMost([[1, v]], Math.floor(left[s] / count)));
      const least = Math.ceil((left[s] - (free - count) * roomFor(kind, profiles[s])) / count);
      if (least > 0) program.require(atLeast([[1, v]], least));
    }
    for (const { amounts, capacity } of rows) {
      const terms = each.map((v, s): Term => [amounts[s] / capacity, v]);
      program.require(atLeast(terms, ((dot(amounts, left) / capacity) * (1 - 1e-12) - (free - count)) / count));
    }
    const integers = range(1, program.variables.length)
      .sort((a, b) => program.variables[b].gain - program.variables[a].gain)
      .map((v) => ({ terms: sumOf([v]) }));
    meter.spend(300 * profiles.length);
    const values = (yield* dive(Simplex.of(program), integers, 0, 20, meter))?.values();
    if (!values && count === 1) return undefined;
    if (values) {
      const filling = { count, workers: each.map((v) => Math.round(values[v])) };
      const same = fillings.findIndex(({ workers }) => workers.join() === filling.workers.join());
      if (same < 0) fillings.push(filling);
      else fillings[same] = { ...filling, count: fillings[same].count + count };
      left = left.map((workers, s) => workers - count * filling.workers[s]);
      free -= count;
    }
    count = values ? free : count === free ? count - 1 : Math.ceil(count / 2);
  }
  return fillings;
}
