/** Decides in exact numbers whether a time that is within rounding of the goal's bound on the period is over it. */
import type { Problem, Ratio } from "@filterplan/model";
import { Cache } from "../../shared/cache.js";
import { keepsPeriod, volumeAfter } from "../../shared/close-calls.js";
import { LeastVolumes } from "./least-volumes.js";

/** The verdicts that are remembered take about this many characters at most. */
const MOST_REMEMBERED = 10_000_000;

export class PeriodCheck {
  /** Work done so far. The caller reads and clears it. */
  work = 0;
  private readonly verdicts = new Cache<string, boolean>(MOST_REMEMBERED);
  private brackets?: readonly LeastVolumes[];

  constructor(private readonly problem: Problem) {}

  /** Whether a service is certain to be over the bound, with any ancestors among `finished`, in running order. */
  isOver(service: number, rank: number, finished: Int32Array): boolean {
    const { size } = this.problem;
    const words = new Array<number>((size >> 4) + 1).fill(0);
    for (const other of finished) words[other >> 4] |= 1 << (other & 15);
    const key = String.fromCharCode(service, rank, ...words);
    this.work += 30 + size;
    let verdict = this.verdicts.get(key);
    if (verdict === undefined) {
      verdict = !keepsPeriod(this.problem, service, rank, this.volumeAtLeast(service, finished));
      this.verdicts.grow(key.length + 30);
      this.verdicts.set(key, verdict);
      this.work += 200 + 50 * finished.length;
    }
    return verdict;
  }

  /**
   * The best set of ancestors only grows as weights fall. So the true one lies between the best sets for weights that
   * are a little too high and a little too low. Those are nearly always the same set, and then this is the volume.
   */
  private volumeAtLeast(service: number, finished: Int32Array): Ratio {
    const { problem } = this;
    const { goal, isFilter } = problem;
    if (goal.shape === "bipartite")
      return volumeAfter(
        problem,
        [...finished].filter((i) => isFilter[i] && !isFilter[service]),
      );
    this.brackets ??= [1, -1].map((sign) => this.skewed(sign));
    const [fewest, most] = this.brackets.map((volumes) => {
      volumes.reset();
      for (const other of finished) volumes.finish(other);
      return volumes.ancestors(service);
    });
    return volumeAfter(problem, [...new Set([...fewest, ...most.filter((i) => isFilter[i])])]);
  }

  private skewed(sign: number): LeastVolumes {
    const { logSelectivity, predecessors, rounding } = this.problem;
    const weights = logSelectivity.map((log) => log + 2 * sign * rounding);
    return new LeastVolumes(weights, predecessors);
  }
}
