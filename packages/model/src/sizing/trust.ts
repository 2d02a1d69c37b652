/** How far the figures of a plan can be trusted. */
import type Fraction from "fraction.js";
import type { Instance, Pool, SampleGroup, Service } from "../instance/types.js";
import { nearestDouble } from "../numbers/write.js";
import { costOn, effortOf, itemsIn, type Load } from "./loads.js";
import type { SizingFigures } from "./types.js";
import { sum } from "./validate.js";

type Group = SampleGroup<Fraction>;
/** A stage's loads, and its workers by pool. */
type Staffed = readonly [loads: readonly Load[], workers: ReadonlyMap<Pool, number>];

/**
 * A stage's time for an item is a mean over the sample, so it has a standard error. Each stage's interval is widened for
 * their number (Bonferroni), and the slowest sets the throughput. A service that few or no sampled items reach shows too
 * small an error, so the low end counts one more item that nothing drops, as Fay and Feuer (1997) do for rare events.
 */
export function samplingRange({ sample }: Instance, stages: readonly Staffed[]): SizingFigures["sampling"] {
  if (!sample) return undefined;
  // Within 1 % of the normal quantile of 1 − 0.025 / k, for k up to 200.
  const quantile = Math.sqrt(1.96 ** 2 + 1.78 * Math.log(stages.length));
  const end = (sign: number, added: Group[]): number =>
    Math.min(
      ...stages.map((stage) => {
        const [rate, error] = rateWithError(sample.groups, added, stage);
        return rate * Math.exp(sign * quantile * error);
      }),
    );
  return { items: itemsIn(sample.groups), low: end(-1, [{ count: 1 }]), high: end(1, []) };
}

/** A stage's rate, and its relative standard error by the delta method. The `added` groups reach every service. */
function rateWithError(sampled: readonly Group[], added: Group[], [loads, workers]: Staffed): [number, number] {
  const all = [...sampled, ...added];
  const items = itemsIn(all);
  const efforts = loads.map(({ service, groups, weight }) => {
    const share = nearestDouble(weight) * itemsIn(sampled);
    return [...groups, ...added].map((group) => ({ group, effort: share * nearestDouble(effortOf(group, service)) }));
  });
  const means = efforts.map((row) => sum(row.map(({ group, effort }) => group.count * effort)) / items);
  const teams = [...workers].map(([pool, count]) => {
    const costs = loads.map(({ service }) => nearestDouble(costOn(service, pool)));
    const work = sum(means.map((mean, at) => mean * costs[at]));
    return { costs, work, rate: count / work };
  });
  const rate = sum(teams.map((team) => team.rate));
  if (rate === Infinity) return [rate, 0];
  // Each item's time, over the mean.
  const times = new Map(all.map((group) => [group, 0]));
  efforts.forEach((row, at) => {
    const cost = sum(teams.map((team) => ((team.rate / rate) * team.costs[at]) / team.work));
    for (const { group, effort } of row) times.set(group, (times.get(group) as number) + cost * effort);
  });
  const squares = sum([...times].map(([{ count }, time]) => count * (time - 1) ** 2));
  return [rate, Math.sqrt(squares / items / Math.max(1, items - 1))];
}

/** A selectivity was measured behind the filters written before it. These have changed places with no sample to go by. */
export function assumedIndependent({ services, sample }: Instance, order: readonly Service[]): string[] {
  const sampled = new Set(sample?.services);
  const dropping = new Set(sample?.groups.flatMap(({ droppedBy = [] }) => droppedBy));
  const written = new Map(services.map((service, at) => [service, at]));
  const filters = order.filter(({ id, selectivity: { n, d } }) => (sampled.has(id) ? dropping.has(id) : n !== d));
  const crosses = (a: Service, b: Service): boolean =>
    (written.get(a) as number) > (written.get(b) as number) &&
    !b.after.includes(a.id) &&
    !(sampled.has(a.id) && sampled.has(b.id));
  return filters.filter((a, i) => filters.some((b, j) => (i < j ? crosses(a, b) : crosses(b, a)))).map(({ id }) => id);
}
