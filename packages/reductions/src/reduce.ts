import {
  createInstance,
  type Fraction,
  InputError,
  type Instance,
  type NumberInput,
  type Plan,
  parseNumber,
  quote,
  ratio,
} from "@filterplan/model";
import type { Construction } from "./constructions/construction.js";
import { latency } from "./constructions/latency.js";
import { latencyChain } from "./constructions/latency-chain.js";
import { latencyGap } from "./constructions/latency-gap.js";
import { period } from "./constructions/period.js";
import { periodGap } from "./constructions/period-gap.js";
import { checkSize } from "./constructions/size.js";
import { planOf, solutionOf } from "./plans.js";
import { PlainNoError, type Solution, whyPlainNo } from "./rn3dm/vector.js";

/** The five constructions: Theorem 4, Proposition 4, Theorem 5, Proposition 6 and section 5.2.1 of the paper. */
export const reductionKinds = ["period", "period-gap", "latency", "latency-gap", "latency-chain"] as const;

/** One of {@link reductionKinds}. */
export type ReductionKind = (typeof reductionKinds)[number];

/** Options of {@link reduce}. */
export interface ReduceOptions {
  /**
   * For the two gap constructions only: K, at least 1. If the answer is no, every plan is more than K times over the
   * threshold. Default: 2.
   */
  readonly factor?: NumberInput;
}

/** An RN3DM vector as a planning problem. */
export interface Reduction {
  /** Its goal holds the threshold as a bound, so it has a plan exactly when the answer is yes. */
  readonly instance: Instance;
  readonly threshold: Fraction;
  /**
   * The plan of a solution. It meets the threshold.
   * @throws InputError if the two permutations do not add up to the vector.
   */
  toPlan(solution: Solution): Plan;
  /**
   * The solution in a plan. Every plan that meets the threshold holds one.
   * @throws InputError if the plan is not valid, is not a chain, or does not add up to the vector.
   */
  toSolution(plan: Plan): Solution;
}

const DEFAULT_FACTOR = 2;
const LONGEST_NAMED_VECTOR = 20;

/**
 * Builds the instance of a vector, in exact integers.
 *
 * @throws {@link PlainNoError} if the vector fails the sum or range check.
 * @throws InputError if an argument is malformed, or the instance would be too large.
 */
export function reduce(vector: readonly number[], kind: ReductionKind, options: ReduceOptions = {}): Reduction {
  const entries = [...vector];
  const construction = constructionOf(kind, entries.length, options);
  const reason = whyPlainNo(entries);
  if (reason) throw new PlainNoError(`the answer is no: ${reason}`);
  checkSize(entries, construction);

  const { base, minimize, shape } = construction;
  const power = (exponent: number): bigint => base ** BigInt(exponent);
  const selectivity = ratio.toFraction({ n: 1n, d: power(construction.filterExponent) });
  const threshold = parseNumber(construction.threshold());
  const instance = createInstance({
    name: `RN3DM ${entries.length <= LONGEST_NAMED_VECTOR ? entries.join(",") : `of ${entries.length} entries`} to ${kind}`,
    services: entries.map((entry, i) => ({
      id: `C${i + 1}`,
      cost: power(construction.costExponent(entry, i + 1)),
      selectivity,
    })),
    servers: entries.map((_, u) => ({ id: `S${u + 1}`, speed: power(construction.speedExponent(u + 1)) })),
    goal: { minimize, shape, [minimize === "period" ? "maxPeriod" : "maxLatency"]: threshold },
  });
  return {
    instance,
    threshold,
    toPlan: (solution) => planOf(entries, instance, solution),
    toSolution: (plan) => solutionOf(entries, instance, plan),
  };
}

function constructionOf(kind: ReductionKind, n: number, { factor }: ReduceOptions): Construction {
  if (!reductionKinds.includes(kind)) {
    throw new InputError(`${quote(String(kind))} is not a reduction; choose one of ${reductionKinds.join(", ")}`);
  }
  if (kind === "period-gap") return periodGap(gapBase(factor));
  if (kind === "latency-gap") return latencyGap(n, gapBase(factor));
  if (factor !== undefined)
    throw new InputError(`${kind} takes no factor; leave it out, or use period-gap or latency-gap`);
  if (kind === "period") return period();
  return kind === "latency" ? latency(n) : latencyChain(n);
}

/** 2K, rounded up to keep the numbers whole. That only widens the gap. */
function gapBase(factor: NumberInput = DEFAULT_FACTOR): bigint {
  const { s, n, d } = parseNumber(factor);
  if (s * n < d) throw new InputError(`the factor must be at least 1, not ${quote(String(factor))}`);
  return (2n * n + d - 1n) / d;
}
