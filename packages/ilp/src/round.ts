import type { Search } from "@filterplan/model";
import type { Highs } from "highs";
import { type Ending, solveProgram } from "./backend/solve.js";
import { logWanted, MARGIN } from "./ceiling.js";
import type { Encoding } from "./common/encoding.js";
import { fromDraft, toDraft } from "./common/layout.js";
import type { Tier } from "./common/tiers.js";
import type { Formulation } from "./formulations.js";
import type { Row } from "./program/program.js";

/** The solver's objective values are trusted to within this: ten times its feasibility tolerance. */
const TOLERANCE = 1e-6;
/** Shares of the ceiling are too coarse once the best plan is this far under it, in logarithms. */
const RESCALE_BELOW = Math.log(4);
/** With larger factors HiGHS loses solutions. Cuts make up for what the smaller ones let through. */
const LARGEST_FACTOR = 100;

/**
 * What one run of the solver came to. `closed`: by its account, no plan is still wanted. `cut`: its best solution did
 * not bear exact checking, and is now cut off. `failed`: numerical trouble.
 */
export type Finding = "closed" | "cut" | "stopped" | "failed";

/** A program at one ceiling, with the cuts found so far. */
export class Round {
  private readonly logCeiling: number;
  private readonly encoding: Encoding;
  private readonly cuts: Row[] = [];

  constructor(
    private readonly search: Search,
    private readonly tiers: readonly Tier[],
    formulation: Formulation,
  ) {
    this.logCeiling = logWanted(search) + MARGIN;
    this.encoding = formulation.encode({
      problem: search.problem,
      tiers,
      logCeiling: this.logCeiling,
      largestFactor: LARGEST_FACTOR,
    });
  }

  /** Whether the best plan has dropped so far that the program must be built again at its scale. */
  get isStale(): boolean {
    return this.encoding.objective === "share" && logWanted(this.search) < this.logCeiling - RESCALE_BELOW;
  }

  /** Runs the solver once, and offers what it finds. `isDue` gets the work done, and says whether to stop early. */
  run(highs: Highs, presolve: boolean, isDue: (work: number) => boolean): Finding {
    const { search, tiers, encoding, cuts } = this;
    const program = { ...encoding.program, rows: [...encoding.program.rows, ...cuts] };
    const ending = solveProgram(highs, program, {
      presolve,
      seconds: search.secondsLeft(),
      seed: search.seed,
      start: search.best && encoding.encode(fromDraft(search.problem, search.best, tiers)),
      onSolution: (values) => this.offer(values),
      onProgress: (bound, work) => {
        search.spend(work);
        if (Number.isFinite(bound)) this.raiseBound(bound);
        return isDue(work) || search.shouldStop() || this.isStale;
      },
    });
    return this.interpret(ending);
  }

  private interpret(ending: Ending): Finding {
    const { search, cuts } = this;
    if (ending.status !== "optimal") {
      if (ending.status !== "infeasible") return ending.status;
      // The best plan is a solution until it is cut off.
      return search.best && cuts.length === 0 ? "failed" : "closed";
    }
    this.offer(ending.values);
    if (this.isStale) return "stopped";
    // With no plan, the cutoff is the goal's bound, and a close call is settled by cuts alone.
    if (this.logOf(ending.bound - (search.best ? 0 : TOLERANCE)) >= search.cutoff) return "closed";
    this.raiseBound(ending.bound);
    cuts.push(...this.encoding.exclude(ending.values));
    return "cut";
  }

  private offer(values: Float64Array): void {
    this.search.offer(toDraft(this.encoding.decode(values), this.tiers));
  }

  /** A dual bound says nothing of plans that are cut off or over the ceiling, so it stays under what is wanted. */
  private raiseBound(bound: number): void {
    // One run alone is not trusted with a program that is this badly scaled.
    if (this.encoding.isRelaxed) return;
    this.search.raiseBound(Math.min(this.logOf(bound - TOLERANCE), logWanted(this.search) - TOLERANCE));
  }

  /** The logarithm of the period or latency that a value of the objective stands for. */
  private logOf(value: number): number {
    return this.encoding.objective === "logarithm" ? value : this.logCeiling + Math.log(Math.max(0, value));
  }
}
