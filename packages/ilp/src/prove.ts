/*
 * Solves a problem with an integer program, and takes as little as it can on the solver's word.
 *
 * The program is built a margin above the values still wanted, so a bound of the goal never hangs on a tolerance. Each
 * solution is decoded and checked exactly. If the solver's best is not as good as it claims, or breaks a bound
 * slightly, it is cut off with all that are no better, and the solver runs again. A proof needs two runs in a row that
 * agree, one with presolve and one without.
 */
import type { Outcome, Search } from "@filterplan/model";
import { loadHighs } from "./backend/load.js";
import { Breaks, yieldToEventLoop } from "./breaks.js";
import { logWanted, offerSimplePlans } from "./ceiling.js";
import { logFloor } from "./common/range.js";
import { tiersOf } from "./common/tiers.js";
import type { Formulation } from "./formulations.js";
import { Round } from "./round.js";

const MOST_FAILURES = 4;
/** Two runs agree if the logarithms of their values are this close. */
const SAME_VALUE = 1e-10;

export async function prove(search: Search, formulation: Formulation): Promise<Outcome> {
  const tiers = tiersOf(search.problem);
  offerSimplePlans(search, tiers);
  // Either a plan has the value 0, or none is under the floor.
  const floor = logFloor(search.problem);
  if (logWanted(search) < floor) return "proof";
  search.raiseBound(floor);
  if (search.shouldStop()) return "finished";

  const highs = await loadHighs();
  let round = new Round(search, tiers, formulation);
  let presolve = true;
  let failures = 0;
  /** The cutoff that one run has closed, and that the next has yet to confirm. */
  let closedAt: number | undefined;
  const breaks = new Breaks(search.cancellable);
  while (failures < MOST_FAILURES && !search.shouldStop()) {
    if (round.isStale) round = new Round(search, tiers, formulation);
    const finding = round.run(highs, presolve, breaks.nextRun());
    if (finding === "closed") {
      if (closedAt !== undefined && closedAt <= search.cutoff + SAME_VALUE) return "proof";
      closedAt = search.cutoff;
    }
    if (finding === "failed") failures++;
    if (finding === "closed" || (finding === "failed" && closedAt === undefined)) presolve = !presolve;
    await yieldToEventLoop();
  }
  return "finished";
}
