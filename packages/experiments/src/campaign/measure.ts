import { algorithms } from "@filterplan/heuristics";
import { type Criterion, compile, Driver, type Instance, type NativeAlgorithm, refusal } from "@filterplan/model";
import { solve } from "@filterplan/planner";
import type { Batch } from "./batches.js";
import { type Campaign, drawInstance } from "./campaign.js";
import { type BatchResult, OPTIMUM } from "./summarize.js";
import { addTallies, type Tally } from "./tally.js";

/** One algorithm's plan for one instance. */
interface Attempt extends Readonly<Record<Criterion, number>> {
  readonly algorithm: string;
  readonly seconds: number;
}

/** Local search runs until it is stopped, and is already a part of the optimum's search. */
const heuristics = algorithms.filter(({ name }) => name !== "local-search");

/** What "optimal" allows. */
const TOLERANCE = 1e-9;

/** Runs every heuristic that applies, and the default solver, on each instance of a batch. */
export async function measureBatch(campaign: Campaign, batch: Batch): Promise<BatchResult> {
  const totals = new Map<string, Tally>();
  for (let repeat = batch.first; repeat < batch.first + batch.count; repeat++) {
    for (const tally of await measureInstance(campaign, batch, repeat)) {
      const earlier = totals.get(tally.algorithm);
      totals.set(tally.algorithm, earlier ? addTallies(earlier, tally) : tally);
    }
  }
  return { ...batch, tallies: [...totals.values()] };
}

async function measureInstance(campaign: Campaign, batch: Batch, repeat: number): Promise<Tally[]> {
  const { minimize, workLimit } = campaign;
  const { instance, instanceSeed, seed } = drawInstance(campaign, batch, repeat);
  const attempts = heuristics.flatMap((heuristic) => runHeuristic(heuristic, instance, seed, workLimit) ?? []);
  const { solved, lowerBound, isProven } = await runSolver(instance, seed, workLimit);
  // A solver that its work limit stopped early may be behind a heuristic.
  const best = attempts.reduce((a, b) => (b[minimize] < a[minimize] * (1 - TOLERANCE) ? b : a), solved);
  const optimum = { ...best, algorithm: OPTIMUM, seconds: solved.seconds };
  return [...attempts, optimum].map((attempt) => {
    const ratio = Math.max(1, attempt[minimize] / optimum[minimize]);
    return {
      ...attempt,
      instances: 1,
      squares: attempt[minimize] ** 2,
      ratio,
      worstRatio: ratio,
      worstSeed: instanceSeed,
      matches: ratio <= 1 + TOLERANCE ? 1 : 0,
      proven: isProven ? 1 : 0,
      gap: isProven ? 0 : 1 - lowerBound / optimum[minimize],
    };
  });
}

/** The driver validates the plan and evaluates it in logarithms. Exact values and a result document are not needed. */
function runHeuristic(heuristic: NativeAlgorithm, instance: Instance, seed: number, work: number): Attempt | undefined {
  const problem = compile(instance);
  if (refusal(heuristic, problem)) return undefined;
  const began = performance.now();
  const driver = new Driver(problem, { seed, workLimit: heuristic.kind === "direct" ? Infinity : work });
  driver.run(driver.steps(heuristic));
  const seconds = (performance.now() - began) / 1000;
  const log = driver.best?.log;
  return log && { algorithm: heuristic.name, period: Math.exp(log.period), latency: Math.exp(log.latency), seconds };
}

async function runSolver(
  instance: Instance,
  seed: number,
  workLimit: number,
): Promise<{ solved: Attempt; lowerBound: number; isProven: boolean }> {
  const began = performance.now();
  const {
    period = Infinity,
    latency = Infinity,
    lowerBound = 0,
    status,
  } = await solve(instance, { seed, workLimit, breakTies: false });
  const seconds = (performance.now() - began) / 1000;
  return {
    solved: { algorithm: OPTIMUM, period: Number(period), latency: Number(latency), seconds },
    lowerBound: Number(lowerBound),
    isProven: status === "optimal",
  };
}
