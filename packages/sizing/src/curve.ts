import { type PriceCurve, parseNumber, type SizingInput, type StoppedBy, sizingHeadingOf } from "@filterplan/model";
import { instanceOf } from "./given.js";
import { explain, misfit } from "./no-plan.js";
import { Allowance, type SearchLimits } from "./options.js";
import { compileSizing } from "./problem.js";
import { type Goal, Incumbent } from "./search/incumbent.js";
import { anySequence, type Outcome, search } from "./search/search.js";
import { planOf, type Solution } from "./search/solution.js";
import { breakTies } from "./ties.js";

const POINTS = 12;
const WORK_PER_POINT = 5e7;

/**
 * The most throughput at up to twelve prices, from the cheapest plan to the fastest within the budget. The target's
 * throughput is not used. The limits are for the whole curve.
 * @throws {@link InputError} as {@link size} does.
 */
export async function priceCurve(input: SizingInput, options: SearchLimits = {}): Promise<PriceCurve> {
  const allowance = new Allowance(options);
  const instance = instanceOf(input);
  const problem = compileSizing(instance);
  const root = anySequence(problem);
  const heading = sizingHeadingOf(instance);
  const reason = misfit(problem, root);
  if (reason) return { ...heading, stoppedBy: "proof", points: [], reason };
  const found: { plan: Solution; outcome: Outcome }[] = [];
  const stops = new Set<StoppedBy>();
  const ask = async (goal: Goal, searchesLeft: number): Promise<[Incumbent, Outcome]> => {
    const incumbent = new Incumbent(problem, goal);
    for (const { plan } of found) incumbent.offer(plan.stages, plan.machines);
    const budget = allowance.take(0.9 / searchesLeft, WORK_PER_POINT);
    const outcome = await search(incumbent, root, { budget, seed: allowance.seed, gap: allowance.gap, leastWork: 2e6 });
    stops.add(outcome.stoppedBy);
    if (incumbent.best)
      found.push({ plan: incumbent.best, outcome: { ...outcome, ...(goal.throughput && { lowerBound: 0 }) } });
    return [incumbent, outcome];
  };
  const { budget } = instance.target ?? {};
  const [fastest, { stoppedBy }] = await ask({ budget }, POINTS / 2);
  if (!fastest.best)
    return { ...heading, stoppedBy, points: [], ...(await explain(fastest, root, stoppedBy, allowance)) };
  await breakTies(fastest, root, allowance);
  found[0].plan = fastest.best;
  const [cheapest] = await ask({ budget, throughput: parseNumber(0) }, POINTS);
  const [low, high] = [cheapest.value, fastest.best.price];
  for (let point = 0; point < POINTS - 1 && low < high && !options.signal?.aborted; point++) {
    const price = low + ((high - low) * point) / (POINTS - 1);
    await ask({ budget: parseNumber(price * (1 + 1e-12)) }, POINTS - 1 - point);
  }
  const front = found
    .sort(
      (a, b) =>
        a.plan.price - b.plan.price || a.plan.period - b.plan.period || b.outcome.lowerBound - a.outcome.lowerBound,
    )
    .filter(({ plan }, at) => plan.period > 0 && found.slice(0, at).every((other) => other.plan.period > plan.period));
  const points = front.flatMap(({ plan: solution, outcome }) => {
    const { price, throughput, plan } = fastest.check(planOf(problem, solution));
    const gap = Math.max(0, 1 - outcome.lowerBound / solution.period);
    return plan ? { price: price as number, throughput: throughput as number, gap, plan } : [];
  });
  const worst = (["cancelled", "time", "work", "finished", "gap"] as const).find((stop) => stops.has(stop));
  const isEndless = points.length === 0 && {
    reason: "the cheapest plan has no work to do, so its throughput has no limit",
  };
  return { ...heading, stoppedBy: worst ?? "proof", points, ...isEndless };
}
