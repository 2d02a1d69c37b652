/** Why there is no plan, in the user's terms. */
import { parseNumber, quote, type StoppedBy, type Unsized } from "@filterplan/model";
import type { Allowance } from "./options.js";
import { type Problem, type Profile, toDouble } from "./problem.js";
import { type Goal, Incumbent } from "./search/incumbent.js";
import { search } from "./search/search.js";
import { fuse, roomFor } from "./staffing/capacity.js";
import type { Sequence } from "./staffing/relaxation.js";

const STOPPED: Partial<Record<StoppedBy, string>> = {
  time: "the time limit was reached",
  work: "the work limit was reached",
  cancelled: "the search was cancelled",
};

/** The first service, stage or reserve that fits on no machine, even alone. */
export function misfit(problem: Problem, { stages }: Sequence): string | undefined {
  const { instance, profiles, reserve, kinds, resources } = problem;
  const name = (i: number): string => quote(instance.services[i].id);
  const workers: (readonly [string, Profile])[] = [
    ...profiles.map((profile, i) => [name(i), profile] as const),
    ...stages.map((stage) => [`the stage of ${stage.map(name).join(", ")}`, fuse(problem, stage)] as const),
    ...(reserve ? [["the reserve", reserve] as const] : []),
  ];
  const [who, profile] = workers.find(([, profile]) => kinds.every((kind) => roomFor(kind, profile) === 0)) ?? [];
  if (!profile) return undefined;
  const needs = profile.uses.map((amount, r) => `${amount} of ${quote(resources[r])}`);
  const most = resources.map((_, r) => Math.max(...kinds.map(({ has }) => has[r])));
  const r = profile.uses.findIndex((amount, r) => amount > most[r]);
  const all = needs.filter((_, r) => profile.uses[r] > 0).join(" and ");
  const why =
    r < 0
      ? `${all}, and no machine has them all`
      : `${needs[r]}, and no machine has ${most[r] ? `more than ${most[r]}` : "any"}`;
  return `${who} fits on no machine: it needs ${why}`;
}

/** Drops the target's throughput and then its budget, to say what can be had. */
export async function explain(
  { problem, goal }: Incumbent,
  root: Sequence,
  stoppedBy: StoppedBy,
  allowance: Allowance,
): Promise<Pick<Unsized, "reason" | "mostThroughput">> {
  const ask = async (easier: Goal): Promise<{ value: number; isProven: boolean }> => {
    const incumbent = new Incumbent(problem, easier);
    const settings = { budget: allowance.take(0.6, 1e8), seed: allowance.seed, gap: allowance.gap, leastWork: 2e7 };
    const { isProven } = await search(incumbent, root, settings);
    return { value: incumbent.value, isProven };
  };
  const stopped = `${STOPPED[stoppedBy] ?? "the search ended"} with no plan that meets the target, and no proof that there is none`;
  const because = (cause: string): string => (stoppedBy === "proof" ? cause : `${stopped}; ${cause}`);
  const { throughput, budget } = goal;
  const within = budget ? `within the budget of ${toDouble(budget)}` : "on these machines";
  const most = throughput && (await ask({ budget }));
  if (throughput && most && most.value < Infinity && most.value > 0) {
    const { time } = problem.instance.units ?? {};
    const rate = (value: number): string => `${value}${time ? ` per ${time}` : ""}`;
    const found = `the most throughput ${most.isProven ? "that can be had" : "found"} ${within}`;
    const reason = `${found} is ${rate(rounded(1 / most.value, Math.floor))}, and the target is ${rate(rounded(toDouble(throughput), Math.ceil))}`;
    return { reason: because(reason), mostThroughput: 1 / most.value };
  }
  const least = budget && (await ask({ throughput: parseNumber(0) }));
  if (least && least.value < Infinity) {
    const price = Number(least.value.toPrecision(12));
    const reason = `the cheapest plan ${least.isProven ? "" : "found "}costs ${price}, and the budget is ${toDouble(budget)}`;
    return { reason: because(reason) };
  }
  const workers = root.stages.length > 0 ? "all these workers" : "the fewest workers of every stage";
  const reason = `there is no room ${least?.isProven ? "on these machines" : within} for ${workers} at once`;
  return { reason: stoppedBy === "proof" ? reason : stopped };
}

/** To six digits. What can be had is rounded down, so that it can be asked for. */
function rounded(value: number, round: (value: number) => number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 5) || 1;
  return Number((round(Number((value / unit).toPrecision(15))) * unit).toPrecision(6));
}
