import { type Algorithm, compile, type InstanceInput, refusal } from "@filterplan/model";
import fc from "fast-check";
import { instances } from "./arbitraries.js";
import { checkResult } from "./check-result.js";
import { demand } from "./evaluate.js";

/** How hard to try. */
export interface ContractOptions {
  /** How many instances to solve. Default: 60. */
  readonly runs?: number;
  /** Default: 1. */
  readonly seed?: number;
  /** Default: 4. */
  readonly maxServices?: number;
  /** Instances to draw from, for a condition that the usual ones seldom meet. Default: all that it supports. */
  readonly instances?: fc.Arbitrary<InstanceInput>;
}

/** Far more than an exact search of five services takes. A heuristic, which may not end by itself, gets less. */
const WORK = { exact: 1e9, heuristic: 1e6 };

/**
 * The contract that every algorithm must pass, on random instances that it says it can handle:
 * - valid plans with true figures, and an honest status and bound, however early it is stopped;
 * - a proof for each instance, if it calls itself exact;
 * - a plan for each instance that has no bounds and a plan;
 * - the same answer for the same seed and work limit.
 *
 * @throws Error with a small instance that shows the fault.
 */
export async function checkContract(algorithm: Algorithm, options: ContractOptions = {}): Promise<void> {
  const { runs = 60, seed = 1, maxServices = 4 } = options;
  const drawn: fc.Arbitrary<InstanceInput> =
    options.instances ?? instances({ features: algorithm.supports, maxServices });
  const property = fc.asyncProperty(drawn, fc.nat(), fc.nat(3000), async (instance, seed, littleWork) => {
    fc.pre(!refusal(algorithm, compile(instance)));
    await checkOn(algorithm, instance, seed, littleWork);
  });
  await fc.assert(property, { numRuns: runs, seed, includeErrorInReport: true });
}

async function checkOn(algorithm: Algorithm, instance: InstanceInput, seed: number, littleWork: number): Promise<void> {
  const options = { seed, workLimit: WORK[algorithm.guarantee] };
  const result = await algorithm(instance, options);
  checkResult(instance, result);
  demand(result.algorithm === algorithm.name, `the result names ${result.algorithm}`);
  const { maxPeriod, maxLatency, shape } = result.goal;
  if (algorithm.guarantee === "exact") {
    demand(result.stoppedBy === "proof", `an exact algorithm ended as ${result.status}, by ${result.stoppedBy}`);
  } else if (maxPeriod === undefined && maxLatency === undefined && shape !== "bipartite") {
    demand(result.plan, "there is no plan, though nothing rules one out");
  }
  demand(JSON.stringify(await algorithm(instance, options)) === JSON.stringify(result), "one seed gave two answers");
  checkResult(instance, await algorithm(instance, { seed, workLimit: littleWork }));
}
