import { type Sized, type SizingInput, type SizingResult, sizingHeadingOf, type ValidSizing } from "@filterplan/model";
import { baselineOf, searchWritten } from "./baseline.js";
import { fixStages, instanceOf, offerStart } from "./given.js";
import { explain, misfit } from "./no-plan.js";
import { oneMoreOf, restaff } from "./one-more.js";
import { Allowance, type SizeOptions } from "./options.js";
import { compileSizing } from "./problem.js";
import { Incumbent } from "./search/incumbent.js";
import { anySequence, type Standing, search } from "./search/search.js";
import { planOf, type Solution } from "./search/solution.js";
import { breakTies } from "./ties.js";

/** Even within the gap, the search goes on for this much work, about 0.15 s, which often finds the optimum. */
const LEAST_WORK = 1.5e7;
const SECONDS_BETWEEN_REPORTS = 0.1;

/**
 * Finds the order, stages, workers and machines with the most throughput or, where the target has a throughput, the
 * least price. It proves a bound on how good any plan can be, and gives its best plan whenever it is stopped.
 * @throws {@link InputError} if the instance or an option is not valid, or the instance is past {@link sizingLimits}.
 */
export async function size(input: SizingInput, options: SizeOptions = {}): Promise<SizingResult> {
  const allowance = new Allowance(options);
  const instance = instanceOf(input);
  const free = compileSizing(instance);
  const [problem, root] = options.stages ? fixStages(free, options.stages) : [free, anySequence(free)];
  const { version, kind, ...heading } = sizingHeadingOf(instance);
  const reason = misfit(problem, root);
  if (reason) return { version, kind, status: "infeasible", stoppedBy: "proof", ...heading, reason };

  const incumbent = new Incumbent(problem, instance.target ?? {});
  if (options.start && !options.stages) offerStart(incumbent, options.start);
  const written = root.fixed < problem.size ? await searchWritten(incumbent, allowance) : undefined;
  const first = written?.incumbent.best;
  if (first) incumbent.offer(first.stages, first.machines);
  const { seed, gap } = allowance;
  const onPause = reporter(incumbent, allowance, options);
  const budget = allowance.take(0.92);
  const outcome = await search(incumbent, root, { budget, seed, gap, leastWork: LEAST_WORK, onPause });
  const { stoppedBy, isProven } = outcome;
  if (!incumbent.best) {
    const why = await explain(incumbent, root, stoppedBy, allowance);
    if (isProven) return { version, kind, status: "infeasible", stoppedBy, ...heading, ...why };
    return { version, kind, status: "unknown", stoppedBy, ...heading, ...why, lowerBound: outcome.lowerBound };
  }

  await breakTies(incumbent, root, allowance);
  // The machines are paid for, so they may as well be filled.
  const filled = await restaff(problem, incumbent.best, allowance);
  incumbent.offer(filled.stages, filled.machines);
  const { period, throughput, price, exact, bottleneck, sampling, assumedIndependent, plan } = incumbent.check(
    planOf(problem, incumbent.best),
  ) as ValidSizing;
  const value = incumbent.minimize === "price" ? price : period;
  const isOptimal = isProven || outcome.lowerBound >= incumbent.cutoff;
  const lowerBound = isOptimal ? value : outcome.lowerBound;
  const sized: Sized = {
    version,
    kind,
    status: isOptimal ? "optimal" : "feasible",
    stoppedBy: isOptimal ? "proof" : stoppedBy,
    ...heading,
    ...{ period, throughput, price, exact, lowerBound, gap: isOptimal ? 0 : 1 - lowerBound / value },
    baseline: options.stages ? undefined : baselineOf(written ?? { incumbent, standing: outcome }, incumbent, outcome),
    oneMore: period > 0 ? await oneMoreOf(problem, incumbent.best, allowance) : undefined,
    ...{ bottleneck, sampling, assumedIndependent, plan },
  };
  return Object.fromEntries(Object.entries(sized).filter(([, entry]) => entry !== undefined)) as unknown as Sized;
}

function reporter(incumbent: Incumbent, { total }: Allowance, { onProgress }: SizeOptions): (at: Standing) => void {
  let last: { seconds: number; best?: Solution } = { seconds: 0 };
  return ({ lowerBound, gap }) => {
    const { best, value, problem } = incumbent;
    const seconds = total.seconds();
    if (!onProgress || (seconds < last.seconds + SECONDS_BETWEEN_REPORTS && (last.best || !best))) return;
    last = { seconds, best };
    if (lowerBound < Infinity)
      onProgress({ seconds, lowerBound, ...(best && { value, gap, plan: planOf(problem, best) }) });
  };
}
