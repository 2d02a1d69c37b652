/**
 * Help from the algorithms for independent services and one criterion, which know more of their problem's structure.
 * Dropping the precedences and one bound is a relaxation, so their bounds hold. Their plans are good hints, and are
 * the answer where what was dropped does not bind.
 */
import {
  boundOn,
  type Criterion,
  type NativeAlgorithm,
  otherCriterion,
  type PricedPlan,
  type Problem,
  refusal,
  type Search,
  type Steps,
  stepsOf,
} from "@filterplan/model";
import { latencyAlgorithms } from "../latency/index.js";
import { periodAlgorithms } from "../period/index.js";

/** Offers a real plan that is like a plan of the relaxation. */
export type Adopt = (hint: PricedPlan) => Steps<void>;

/** Two prices of one plan can differ by this much. It is far inside what "optimal" leaves for rounding. */
const SAME = 1e-11;

/** Work that can run beside a search. Each ends once it has nothing more to give. */
export function specialists(search: Search, adopt: Adopt): Steps<void>[] {
  return [raiseBound(search, adopt), meetOtherBound(search, adopt)];
}

function* raiseBound(search: Search, adopt: Adopt): Steps<void> {
  const { minimize } = search.problem.goal;
  let shared: PricedPlan | undefined;
  yield* consult(search, minimize, adopt, (relaxed) => {
    if (search.best && search.best !== shared) relaxed.offer(search.best);
    shared = search.best;
    const bound = relaxed.logLowerBound;
    search.raiseBound(search.best && bound >= search.cutoff - SAME ? search.cutoff : bound);
    return relaxed.cutoff > search.logLowerBound;
  });
}

/** A tight bound on the other criterion makes it hard to find any plan, or to show that there is none. */
function* meetOtherBound(search: Search, adopt: Adopt): Steps<void> {
  const other = otherCriterion(search.problem.goal.minimize);
  if (search.best || !boundOn(search.problem.goal, other)) return;
  yield* consult(search, other, adopt, (relaxed) => {
    if (!relaxed.best && relaxed.logLowerBound >= relaxed.cutoff) search.raiseBound(Infinity);
    return !search.best;
  });
}

/** Minimises one criterion in the relaxation, for as long as `review` finds it worthwhile. */
function* consult(
  search: Search,
  criterion: Criterion,
  adopt: Adopt,
  review: (relaxed: Search) => boolean,
): Steps<void> {
  const { problem, algorithm } = relax(search.problem, criterion);
  const relaxed = search.fork(problem);
  const steps = stepsOf(algorithm, relaxed);
  for (let isOver = false; review(relaxed) && !isOver; yield) {
    const before = relaxed.best;
    isOver = steps.next().done === true || relaxed.logLowerBound >= relaxed.cutoff;
    if (relaxed.best && relaxed.best !== before) yield* adopt(relaxed.best);
  }
}

/** Keeps the shape if an algorithm can. */
function relax(original: Problem, minimize: Criterion): { problem: Problem; algorithm: NativeAlgorithm } {
  const none = original.predecessors.map(() => []);
  const dropped = minimize === "period" ? { maxLatency: undefined } : { maxPeriod: undefined };
  const goal = { ...original.goal, ...dropped, minimize };
  const problem = { ...original, goal, predecessors: none, successors: none, hasPrecedence: false };
  const algorithm = [...periodAlgorithms, ...latencyAlgorithms].find((candidate) => !refusal(candidate, problem));
  return algorithm ? { problem, algorithm } : relax({ ...original, goal: { ...goal, shape: "any" } }, minimize);
}
