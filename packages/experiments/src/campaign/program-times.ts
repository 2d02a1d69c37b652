import { solve } from "@filterplan/planner";
import { type Campaign, drawInstance } from "./campaign.js";
import type { ProgramTime } from "./report.js";

const MOST_INSTANCES = 10;
const WARM_UP_RUNS = 4;
const TIME_LIMIT = 20;

/** The integer program for a campaign's goal, and the largest size that it usually proves within the time limit. */
function programFor({ minimize, precedence }: Campaign): { algorithm: string; largest: number } {
  if (minimize === "period") return { algorithm: "ilp-period", largest: 10 };
  return precedence ? { algorithm: "ilp-latency", largest: 3 } : { algorithm: "ilp-latency-compact", largest: 5 };
}

/**
 * Times the integer program for Figure 14: on the first ten instances of the campaign's first experiment, at each of
 * its sizes that the program can prove in seconds. It gives one size at a time.
 */
export async function* timeProgram(campaign: Campaign): AsyncGenerator<ProgramTime> {
  const { algorithm, largest } = programFor(campaign);
  const [experiment] = campaign.experiments;
  const instances = Math.min(campaign.repeats, MOST_INSTANCES);
  const sizes = campaign.sizes.filter((n) => n <= largest);
  const isProven = async (n: number, repeat: number): Promise<boolean> => {
    const { instance, seed } = drawInstance(campaign, { experiment, n }, repeat);
    return (await solve(instance, { algorithm, seed, timeLimit: TIME_LIMIT })).status === "optimal";
  };
  // Loading the solver is no part of the time to compare. Some instances are proven without it, so several are run.
  for (let repeat = 0; sizes.length > 0 && repeat < WARM_UP_RUNS; repeat++) await isProven(3, repeat);
  for (const n of sizes) {
    const began = performance.now();
    let unproven = 0;
    for (let repeat = 0; repeat < instances; repeat++) unproven += (await isProven(n, repeat)) ? 0 : 1;
    yield {
      experiment,
      n,
      algorithm,
      instances,
      unproven,
      meanSeconds: (performance.now() - began) / 1000 / instances,
    };
  }
}
