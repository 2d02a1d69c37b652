import { algorithms as homogeneous, planForTeams } from "@filterplan/homogeneous";
import { Driver, type Options, refusal, type Steps, type Team } from "@filterplan/model";
import { afterwards } from "./limits.js";

/**
 * Gives the best plan's allocation its best edges, which also breaks ties by the other criterion.
 * The homogeneous algorithms and the replicated ones have done so already, and other shapes leave no such choice.
 */
export async function breakTies(driver: Driver, options: Options): Promise<void> {
  const { problem, best } = driver;
  if (!best || problem.goal.shape !== "any" || problem.goal.replicate) return;
  if (homogeneous.some((algorithm) => !refusal(algorithm, problem))) return;
  const polisher = new Driver(problem, afterwards(driver, options));
  function* polish(teams: readonly Team[]): Steps<void> {
    const draft = yield* planForTeams(problem, teams, problem.goal, polisher.search("ties"));
    if (draft) driver.search(driver.finder ?? "auto").offer(draft);
  }
  await polisher.runAsync(polish(best.teams));
}
