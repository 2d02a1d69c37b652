import { logOf, type Meter, type Ratio, ratio } from "@filterplan/model";
import { keepsPeriod, volumeAfter } from "../shared/close-calls.js";
import type { ExactCheck, PartialChain } from "./state/partial-chain.js";
import type { Translation } from "./state/translation.js";

/** The goal's bound on the period, with the rational arithmetic that settles close calls against it. */
export class PeriodLimit implements ExactCheck {
  readonly log: number;
  readonly tolerance: number;
  /** The volume after the free filters, and after all the filters. */
  private readonly first: Ratio;
  private last: Ratio | undefined;
  /** The filters of the last close call, in order, and the volume that they leave. */
  private readonly passed: number[] = [];
  private volume: Ratio;

  constructor(
    private readonly translation: Translation,
    private readonly meter: Meter,
  ) {
    const { problem, freeFirst } = translation;
    this.log = logOf(problem.goal.maxPeriod as Ratio);
    this.tolerance = 4 * problem.rounding;
    this.first = this.volume = volumeAfter(problem, freeFirst);
  }

  fits(chain: PartialChain, job: number, server: number): boolean {
    const { problem, serviceOf } = this.translation;
    this.meter.spend(50 + 4 * chain.depth);
    return keepsPeriod(problem, serviceOf[job], serviceOf.length - 1 - server, this.volumeAt(chain, job));
  }

  private volumeAt(chain: PartialChain, job: number): Ratio {
    const { problem, sequencing, serviceOf } = this.translation;
    const { opening, length } = sequencing;
    if (job < opening || job >= length) {
      this.last ??= ratio.times(this.first, volumeAfter(problem, serviceOf.slice(opening, length)));
      if (job >= length) return this.last;
      const before = serviceOf.filter((_, other) => other < opening && other !== job && chain.jobs.has(other));
      return ratio.times(this.last, volumeAfter(problem, before));
    }
    const { passed } = this;
    if (opening + passed.length > chain.depth || passed.some((filter, k) => filter !== chain.order[opening + k])) {
      passed.length = 0;
      this.volume = this.first;
    }
    const added = Array.from(chain.order.subarray(opening + passed.length, chain.depth));
    for (const filter of added) passed.push(filter);
    this.volume = ratio.times(
      this.volume,
      volumeAfter(
        problem,
        added.map((filter) => serviceOf[filter]),
      ),
    );
    return this.volume;
  }
}
