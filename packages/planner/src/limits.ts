import { Driver, type Options, type Steps } from "@filterplan/model";

/** What finishing touches may take past a limit that has been reached. */
const GRACE = { seconds: 0.05, work: 2e6 };

/** Limits for a share of what a driver has left. */
export function shareOf(
  driver: Driver,
  { seed, signal, workLimit }: Omit<Options, "onProgress">,
  share: number,
): Options {
  return {
    seed,
    signal,
    timeLimit: driver.secondsLeft() * share,
    workLimit: workLimit === undefined ? undefined : Math.max(0, workLimit - driver.work) * share,
  };
}

/** Limits for work that follows a search: what it left, up to `mostWork`, and a moment's grace even if it was cancelled. */
export function afterwards(driver: Driver, options: Options, mostWork = Infinity): Options {
  const { signal, workLimit = Infinity } = options;
  const work = Math.min(Math.max(0, workLimit - driver.work) + GRACE.work, mostWork);
  if (signal?.aborted) return { workLimit: work, timeLimit: GRACE.seconds };
  return { workLimit: work, timeLimit: driver.secondsLeft() + GRACE.seconds, signal };
}

/** Takes the steps that follow a search, within the limits of {@link afterwards}. Gives their result if they end. */
export async function finishUp<T>(
  driver: Driver,
  options: Options,
  steps: (driver: Driver, rest: Driver) => Steps<T>,
): Promise<T | undefined> {
  const rest = new Driver(driver.problem, { ...afterwards(driver, options), seed: options.seed });
  let result: T | undefined;
  function* run(): Steps<void> {
    result = yield* steps(driver, rest);
  }
  await rest.runAsync(run());
  return result;
}
