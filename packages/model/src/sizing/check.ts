import Fraction from "fraction.js";
import { createInstance } from "../instance/create.js";
import { poolDocument, targetDocument } from "../instance/document.js";
import type { Instance, Pool, SizingInput } from "../instance/types.js";
import { type Ratio, ratio } from "../numbers/ratio.js";
import { nearestDouble, writeFraction } from "../numbers/write.js";
import { bottleneckAmong } from "./bottleneck.js";
import { costOn, type Load, loadsOf } from "./loads.js";
import { usedBy } from "./resources.js";
import { assumedIndependent, samplingRange } from "./trust.js";
import type { SizingCheck, SizingHeading, SizingPlan } from "./types.js";
import { validate } from "./validate.js";

const ZERO = new Fraction(0n);

/** What an answer of `size` repeats of the question. */
export function sizingHeadingOf(instance: Instance): SizingHeading {
  const { services: _services, goal: _goal, sample: _sample, servers, target = {}, ...labels } = instance;
  return { version: 1, kind: "sizing", ...labels, target: targetDocument(target), servers: servers.map(poolDocument) };
}

/**
 * Validates a sizing plan against an instance and its target, and evaluates it exactly.
 * @throws {@link InputError} if the instance is not valid, or `plan` does not have the form of a sizing plan.
 * @category For users
 */
export function checkSizing(input: SizingInput, plan: SizingPlan): SizingCheck {
  const instance = createInstance(input?.target ? input : { ...input, target: {} });
  const heading = sizingHeadingOf(instance);
  const resolved = validate(instance, plan);
  if (Array.isArray(resolved)) return { ...heading, valid: false, faults: resolved };
  const { stages, machines } = resolved;
  const order = stages.flatMap(({ services }) => services);
  const pending = loadsOf(instance, order);
  const staffed = stages.map(({ services, workers }) => [pending.splice(0, services.length), workers] as const);
  const periods = staffed.map(([loads, workers]) => periodOf(loads, workers));
  const period = periods.reduce((longest, each) => (each.gt(longest) ? each : longest));
  const slowest = periods.flatMap((each, at) => (each.lt(period) ? [] : [at]));
  const price = machines.reduce(
    (sum, { pool, count }) => sum.add((pool.price ?? ZERO.add(1n)).mul(BigInt(count))),
    ZERO,
  );
  const busy = period.n > 0n;
  const figures = {
    period: nearestDouble(period),
    ...(busy && { throughput: nearestDouble(period.inverse()) }),
    price: nearestDouble(price),
    exact: { period: writeFraction(period), price: writeFraction(price) },
    ...(busy && { bottleneck: bottleneckAmong(instance, resolved, slowest) }),
    ...(busy && instance.sample && { sampling: samplingRange(instance, staffed) }),
    assumedIndependent: assumedIndependent(instance, order),
    plan: {
      stages: stages.map(({ services, footprint, workers }, s) => ({
        services: services.map(({ id }) => id),
        uses: plain(footprint.amounts),
        workers: [...workers].map(([{ id }, count]) => ({ server: id, count })),
        volume: nearestDouble(staffed[s][0][0].volume),
        utilisation: busy ? nearestDouble(ratio.over(periods[s], period)) : 0,
      })),
      machines: machines.map(({ pool, count, filling }) => ({
        server: pool.id,
        count,
        workers: filling.map(([, each]) => each),
        used: plain(usedBy(filling)),
      })),
    },
  };
  const { throughput, budget } = instance.target ?? {};
  const faults = [
    throughput?.mul(period).gt(1n) &&
      `the throughput is ${figures.throughput}, which is under the target of ${heading.target.throughput}`,
    budget?.lt(price) && `the price is ${figures.price}, which is over the budget of ${heading.target.budget}`,
  ].filter((fault) => typeof fault === "string");
  return { ...heading, ...(faults.length > 0 ? { valid: false, faults } : { valid: true }), ...figures };
}

/** One over a stage's rate. */
function periodOf(loads: readonly Load[], workers: ReadonlyMap<Pool, number>): Fraction {
  let rate = ZERO;
  for (const [pool, count] of workers) {
    const work = loads.reduce(
      (sum, { service, load }) => sum.add(costOn(service, pool).mul(ratio.toFraction(load))),
      ZERO,
    );
    if (work.n === 0n) return ZERO;
    rate = rate.add(work.inverse().mul(BigInt(count)));
  }
  return rate.inverse();
}

function plain(amounts: ReadonlyMap<string, Ratio>): Record<string, number> {
  return Object.fromEntries([...amounts].map(([name, amount]) => [name, nearestDouble(amount)]));
}
