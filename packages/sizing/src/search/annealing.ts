/**
 * Simulated annealing over orders and cuts. A sequence is judged by the period that a dive reaches with it. Where the
 * price is made least, the budget is just under the incumbent's price, so a sequence that reaches the throughput wins.
 */
import type { Budget, Random, Steps } from "@filterplan/model";
import type { Sequence, Stages } from "../staffing/relaxation.js";
import type { Incumbent } from "./incumbent.js";
import { neighbourOf } from "./moves.js";
import { findTeams, firstCuts, place, staff } from "./staff.js";

/** The first and last temperatures of a round, as shares of the period. */
const HOT = 3e-3;
const COLD = 3e-4;
const MOST_REMEMBERED = 100_000;

/** Runs rounds of growing length without end, each from the best sequence so far. */
export function* anneal(incumbent: Incumbent, root: Sequence, random: Random, budget: Budget): Steps<void> {
  const { problem } = incumbent;
  let judge = new Judge(incumbent, budget);
  let stages = firstCuts(problem, root.order)[0];
  let period = Infinity;
  for (let moves = 20 * problem.size; ; moves *= 1.5) {
    let { best } = incumbent;
    stages = judge.best?.stages ?? best?.stages ?? stages;
    period = yield* judge.periodOf(stages, Infinity);
    for (let move = 0; move < moves; move++) {
      if (incumbent.best !== best) {
        best = incumbent.best;
        if (incumbent.minimize === "price") judge = new Judge(incumbent, budget);
        stages = best?.stages ?? stages;
        period = yield* judge.periodOf(stages, Infinity);
      }
      const next = neighbourOf(problem, stages, root.fixed === problem.size, random);
      if (budget.spend(40 * problem.size)) yield;
      if (!next) continue;
      const temperature = HOT * (COLD / HOT) ** (move / moves);
      const threshold = period * (1 - temperature * Math.log(1 - random.float()));
      const reached = yield* judge.periodOf(next, threshold);
      if (reached <= threshold) [stages, period] = [next, reached];
    }
  }
}

class Judge {
  best?: { stages: Stages; period: number };
  /** A sequence's period or, if it is not `exact`, a threshold that it did not reach. */
  private readonly known = new Map<string, { period: number; exact: boolean }>();

  constructor(
    private readonly incumbent: Incumbent,
    private readonly budget: Budget,
  ) {}

  *periodOf(stages: Stages, threshold: number): Steps<number> {
    const { incumbent, budget, known } = this;
    const key = stages.join("|");
    const before = known.get(key);
    if (before && (before.exact || before.period >= threshold)) return before.exact ? before.period : Infinity;
    const { aim, problem, minimize } = incumbent;
    const most = minimize === "price" ? 2 * aim.most : aim.most;
    const own = { minimize: "period", least: 1 / threshold, most, budget: aim.budget } as const;
    const teams = yield* findTeams(problem, own, stages, threshold, 0, budget);
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, { period: teams?.value ?? threshold, exact: teams !== undefined });
    if (teams && teams.value < (this.best?.period ?? Infinity)) {
      this.best = { stages, period: teams.value };
      if (teams.value * aim.least <= 1) yield* place(incumbent, stages, teams, budget);
      yield* staff(incumbent, stages, 30, budget);
    }
    return teams?.value ?? Infinity;
  }
}
