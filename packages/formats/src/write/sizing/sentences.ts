/** What a report of `size` says in words. No sentence names a flag, since pages show them too. */
import type { Sized, SizingCheck, SizingFigures, SizingHeading, SizingResult, Unsized } from "@filterplan/model";
import { showPercent } from "../figures.js";
import { STOPS } from "../text/sentences.js";
import { machinesByPool, showPool } from "./plan.js";
import { counted, digitsBetween, outward, plain, type Scales, showAmount } from "./scales.js";

const MOST_NAMED = 8;

function some(items: readonly string[]): string {
  const rest = items.length - MOST_NAMED;
  const shown = rest > 1 ? [...items.slice(0, MOST_NAMED), `${rest} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0];
}

/** What a worker or a reserve holds: `2 cpu, 0.5 gpu`. */
export function showUses(uses: Readonly<Record<string, number | string>>): string {
  const held = Object.entries(uses).filter(([, amount]) => plain(amount) > 0);
  return held.map(([name, amount]) => `${showAmount(plain(amount))} ${name}`).join(", ");
}

/** What a target asks beyond the throughput, such as ` within 40 $/h, with no services fused`. */
function conditions({ target: { budget, fuse, reserve = {} } }: SizingHeading, scales: Scales): string {
  const kept = showUses(reserve);
  const parts = [fuse === false && "no services fused", kept && `${kept} left free`].filter(Boolean);
  return (
    (budget === undefined ? "" : ` within a budget of ${scales.price(plain(budget))}`) +
    (parts.length > 0 ? `, with ${parts.join(" and ")}` : "")
  );
}

function aim(heading: SizingHeading, scales: Scales): string {
  const { throughput } = heading.target;
  const least = scales.isPriced ? "the least price" : "the fewest machines";
  const objective =
    throughput === undefined ? "the most throughput" : `${least} for ${scales.throughput(plain(throughput))}`;
  return objective + conditions(heading, scales);
}

function bound({ target }: SizingHeading, lowerBound: number, scales: Scales): string {
  if (target.throughput === undefined) return `No plan does more than ${scales.ceiling(1 / lowerBound)}`;
  return `No plan ${scales.isPriced ? "costs less" : "takes fewer"} than ${scales.price(outward(lowerBound, Math.floor))}`;
}

export function verdict(answer: SizingResult | SizingCheck, scales: Scales): string[] {
  if ("valid" in answer) return checkVerdict(answer, scales);
  if (!answer.plan) return refusal(answer, scales);
  if (answer.status === "optimal") return [`Optimal: proven to have ${aim(answer, scales)}.`];
  const stop = answer.stoppedBy === "gap" ? "" : `; ${STOPS[answer.stoppedBy]}`;
  if (!(answer.lowerBound > 0)) return [`Feasible: not proven to have ${aim(answer, scales)}${stop}.`];
  return [
    `Feasible: proven to be within ${showPercent(answer.gap)} of ${aim(answer, scales)}${stop}.`,
    `${bound(answer, answer.lowerBound, scales)}.`,
  ];
}

function refusal(result: Unsized, scales: Scales): string[] {
  const { status, reason, lowerBound, mostThroughput, target } = result;
  const lines = [`${status === "infeasible" ? "Infeasible" : "Unknown"}: ${reason}.`];
  // The reason is in the instance's own unit of time.
  if (mostThroughput !== undefined && target.throughput !== undefined && scales.rateUnit.factor !== 1) {
    const wanted = plain(target.throughput);
    const digits = digitsBetween(mostThroughput, wanted);
    lines.push(
      `That is ${scales.throughput(mostThroughput, digits)}, against a target of ${scales.rate(wanted, digits)}.`,
    );
  }
  return lowerBound ? [...lines, `${bound(result, lowerBound, scales)}.`] : lines;
}

function checkVerdict(check: SizingCheck, scales: Scales): string[] {
  const { throughput, budget } = check.target;
  if (check.valid) return [(throughput ?? budget) === undefined ? "Valid plan." : "Valid plan: it meets the target."];
  if (check.price === undefined) return ["Invalid plan:", ...check.faults.map((fault) => `- ${fault}`)];
  // Its only fault is to miss the target, which is told here in the report's units.
  const [rate, wanted, most] = [check.throughput ?? Infinity, plain(throughput ?? 0), plain(budget ?? Infinity)];
  const [d, e] = [digitsBetween(rate, wanted), digitsBetween(check.price, most)];
  const misses = [
    rate < wanted && `it does ${scales.throughput(rate, d)}, under the target of ${scales.rate(wanted, d)}`,
    check.price > most && `it takes ${scales.price(check.price, e)}, over the budget of ${showAmount(most, e)}`,
  ].filter(Boolean);
  return [`Invalid plan: ${(misses.length > 0 ? misses : check.faults).join("; ")}.`];
}

/** What limits a plan, what would help, and how far to trust its figures. */
export function remarks(answer: SizingHeading & SizingFigures & Partial<Sized>, scales: Scales): string[] {
  return [
    limit(answer),
    machines(answer),
    oneMore(answer, scales),
    baseline(answer, scales),
    sampling(answer, scales),
    independence(answer),
  ].filter((sentence) => sentence !== undefined);
}

function limit({ bottleneck, plan }: SizingFigures): string | undefined {
  if (!bottleneck) return undefined;
  const { stage, resource, service } = bottleneck;
  const name = `stage #${stage + 1}`;
  if (resource !== undefined) return `The limit is ${resource}: too little is left for another worker of ${name}.`;
  if (service === undefined)
    return `The limit is the number of workers of ${name}: the machines have room for another.`;
  const workers = plan.stages[stage].workers.reduce((sum, { count }) => sum + count, 0);
  return `The limit is ${service}: it allows ${name} no more than ${counted(workers, "worker")}.`;
}

/** The machines to order, where the table leaves a sum to be done, and those that are left over. */
function machines({ servers, plan }: SizingHeading & SizingFigures): string | undefined {
  const used = machinesByPool(plan);
  const left = servers
    .map(({ id, count }) => ({ id, count: count - (used.find((pool) => pool.id === id)?.count ?? 0) }))
    .filter(({ count }) => count > 0);
  const sentences = [
    used.length < plan.machines.length && `In all: ${some(used.map(showPool))}.`,
    left.length > 0 && `Not used: ${some(left.map(showPool))}.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function oneMore({ oneMore = [], servers }: SizingHeading & Partial<Sized>, scales: Scales): string | undefined {
  if (oneMore.length === 0) return undefined;
  if (oneMore.every(({ adds }) => adds === 0)) return "One more machine would add nothing to these stages.";
  const prices = new Map(servers.map(({ id, price = 1 }) => [id, price]));
  const gains = oneMore
    .toSorted((a, b) => b.adds - a.adds)
    .map(({ server, adds }) => {
      const price = scales.isPriced ? ` (${scales.price(plain(prices.get(server) ?? 1))})` : "";
      return `${server}${price} would add ${adds > 0 ? scales.throughput(adds) : "nothing"}`;
    });
  return `One more ${gains.slice(0, MOST_NAMED).join("; one more ")}.`;
}

function baseline({ baseline, target }: SizingHeading & Partial<Sized>, scales: Scales): string | undefined {
  if (!baseline) return undefined;
  const { status, throughput = Infinity, price = 0, gap = 1 } = baseline;
  if (status === "infeasible")
    return `No plan in the written order ${target.throughput === undefined ? "fits" : "meets the target"}.`;
  if (status === "unknown") return "The search stopped before it found a plan in the written order to compare with.";
  const treated = `The gain is over the written order, staffed${target.fuse === false ? "" : " and fused"}`;
  if (status === "optimal") return `${treated} as well as it can be.`;
  if (gap >= 1) return `${treated} as well as the search could, so it may be less.`;
  const best =
    target.throughput === undefined
      ? `reach ${scales.ceiling(throughput / (1 - gap))}`
      : `take ${scales.price(outward(price * (1 - gap), Math.floor))}`;
  return `${treated} as well as the search could. At the very best, that order might ${best}.`;
}

function sampling({ sampling, target }: SizingHeading & SizingFigures, scales: Scales): string | undefined {
  if (!sampling) return undefined;
  const { items, low, high } = sampling;
  const risk = low < plain(target.throughput ?? 0) ? ", so the target may be missed" : "";
  return `With a sample of ${counted(items, "item")}, sampling error allows ${scales.rate(low)} to ${scales.throughput(high)} (95 %)${risk}.`;
}

function independence({ assumedIndependent: moved }: SizingFigures): string | undefined {
  if (moved.length === 0) return undefined;
  return `This order assumes that ${some(moved)} drop items independently. If they drop the same items, the figures will be off: a trace would tell.`;
}
