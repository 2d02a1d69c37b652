/** One search: the branch and bound and the annealing take turns, and share an incumbent. */
import { loadHighs } from "@filterplan/ilp";
import { type Budget, createRandom, type Steps, type StoppedBy, yieldToEventLoop } from "@filterplan/model";
import { startingWith } from "../ordering/loads.js";
import type { Problem } from "../problem.js";
import { complete, type Sequence } from "../staffing/relaxation.js";
import { anneal } from "./annealing.js";
import { BranchAndBound } from "./branch-and-bound.js";
import { isComplete, withForced } from "./branching.js";
import type { Incumbent } from "./incumbent.js";
import { firstCuts, staff } from "./staff.js";

export interface Settings {
  readonly budget: Budget;
  readonly seed: number;
  /** Stop within this share of the bound, once `leastWork` is done. */
  readonly gap: number;
  readonly leastWork?: number;
  /** Called at every pause. */
  readonly onPause?: (standing: Standing) => void;
}

export interface Standing {
  /** Whether the incumbent is proven best or, with none, that there is no plan. */
  readonly isProven: boolean;
  readonly lowerBound: number;
  /** Infinity with no plan. */
  readonly gap: number;
}

export interface Outcome extends Standing {
  readonly stoppedBy: StoppedBy;
}

/** The sequence that every plan starts with. */
export function anySequence(problem: Problem): Sequence {
  const prefix = withForced(problem, []);
  return { order: startingWith(prefix, problem.written), fixed: prefix.length, stages: [] };
}

/** Looks among the plans that start with `root`. */
export async function search(incumbent: Incumbent, root: Sequence, settings: Settings): Promise<Outcome> {
  const { budget, seed, gap, leastWork = 0, onPause } = settings;
  const tree = new BranchAndBound(incumbent, root, budget);
  const turns = [{ steps: afterFirstPlans(incumbent, root, budget, tree.steps()), work: 0 }];
  if (!isComplete(incumbent.problem, root) && incumbent.problem.size > 1 && !incumbent.wantsTies) {
    // The annealing waits a moment, in which small instances are proven and large ones get a start.
    turns.push({ steps: anneal(incumbent, root, tree.hints, createRandom(seed), budget), work: 2e6 });
  }
  for (;;) {
    const turn = turns.reduce((a, b) => (b.work < a.work ? b : a));
    const before = budget.spent;
    budget.resume();
    const { done } = turn.steps.next();
    turn.work += budget.spent - before;
    const standing = standingOf(incumbent, tree.bound);
    onPause?.(standing);
    const isNearEnough = standing.gap <= gap && gap > 0 && budget.spent >= leastWork;
    const stoppedBy = standing.isProven ? "proof" : done ? "finished" : isNearEnough ? "gap" : budget.reached();
    if (stoppedBy) return { ...standing, stoppedBy };
    if (tree.needsHighs) {
      // Without HiGHS, as in a bundle that leaves it out, the nodes that need it leave a gap.
      tree.highs = await loadHighs().catch(() => undefined);
      tree.needsHighs = false;
    }
    await yieldToEventLoop();
  }
}

function* afterFirstPlans(incumbent: Incumbent, root: Sequence, budget: Budget, rest: Steps<void>): Steps<void> {
  const { problem } = incumbent;
  for (const { stages } of isComplete(problem, root) ? [root] : firstCuts(problem, root.order).map(complete)) {
    if (!incumbent.best) yield* staff(incumbent, stages, 0, budget);
  }
  yield* rest;
}

function standingOf({ value, cutoff }: Incumbent, bound: number): Standing {
  if (bound >= cutoff) return { isProven: true, lowerBound: value, gap: value === Infinity ? Infinity : 0 };
  return { isProven: false, lowerBound: bound, gap: value === Infinity ? Infinity : 1 - bound / value };
}
