/** Among plans that are as good as the incumbent: the cheaper, then fewer stages, then nearer to the written order. */
import { type Meter, parseNumber, type Steps } from "@filterplan/model";
import { type Allowance, runWithin } from "./options.js";
import { isComplete } from "./search/branching.js";
import { Incumbent } from "./search/incumbent.js";
import { search } from "./search/search.js";
import { planOf, type Solution } from "./search/solution.js";
import { staff } from "./search/staff.js";
import { mayShare } from "./staffing/capacity.js";
import type { Sequence, Stages } from "./staffing/relaxation.js";

/** For each of the three ways: enough to be exact on small instances. */
const WORK = 6e6;

export async function breakTies(incumbent: Incumbent, root: Sequence, allowance: Allowance): Promise<void> {
  const { problem, best, goal } = incumbent;
  if (!best) return;
  const period = (): string => incumbent.check(planOf(problem, best)).exact?.period as string;
  const throughput = goal.throughput ?? (best.period === 0 ? parseNumber("1e200") : parseNumber(period()).inverse());
  const tied = new Incumbent(problem, { ...goal, throughput });
  tied.wantsTies = true;
  if (tied.offer(best.stages, best.machines) !== "best") return;
  const restaffing = allowance.take(0.3, WORK);
  await runWithin(restaffing, staff(tied, best.stages, 10, restaffing));
  const budget = allowance.take(0.3, WORK);
  if (!isComplete(problem, root)) await runWithin(budget, descend(tied, root.fixed < problem.size, budget));
  await search(tied, root, { budget: allowance.take(0.3, WORK), seed: allowance.seed, gap: 0 });
  const { stages, machines } = tied.best as Solution;
  incumbent.offer(stages, machines);
}

/** Fuses neighbouring stages, and puts neighbouring services back as written, for as long as that costs nothing. */
function* descend(tied: Incumbent, reorders: boolean, meter: Meter): Steps<void> {
  const { problem } = tied;
  const best = (): Solution => tied.best as Solution;
  for (let before: Solution | undefined; before !== best(); ) {
    before = best();
    for (let s = before.stages.length - 1; s > 0; s--) {
      const fused = best().stages.slice(s - 1, s + 1);
      const stages = best().stages.toSpliced(s - 1, 2, fused.flat());
      if (mayShare(problem, fused.flat())) yield* staff(tied, stages, 0, meter);
    }
    for (let at = 1; reorders && at < problem.size; at++) {
      const [a, b] = best()
        .stages.flat()
        .slice(at - 1);
      if (problem.written.indexOf(a) < problem.written.indexOf(b)) continue;
      const stages: Stages = best().stages.map((stage) => stage.map((i) => (i === a ? b : i === b ? a : i)));
      if (meter.spend(1000 * problem.size)) yield;
      if (!stages.every((stage) => mayShare(problem, stage)) || tied.offer(stages, best().machines) === "best")
        continue;
      yield* staff(tied, stages, 0, meter);
    }
  }
}
