import type { Draft, Search, Verdict } from "@filterplan/model";

/** What the parts of the latency search need of a search. */
export type Link = Pick<Search, "problem" | "best" | "cutoff" | "offer" | "raiseBound" | "spend">;

/** Keeps the work and the bound of one part of a search, and passes everything on. */
export class Tally implements Link {
  readonly problem: Link["problem"];
  work = 0;
  logBound = -Infinity;

  constructor(private readonly search: Link) {
    this.problem = search.problem;
  }

  get best(): Link["best"] {
    return this.search.best;
  }

  get cutoff(): number {
    return this.search.cutoff;
  }

  offer(draft: Draft): Verdict {
    return this.search.offer(draft);
  }

  raiseBound(log: number): void {
    this.logBound = Math.max(this.logBound, log);
    this.search.raiseBound(log);
  }

  spend(work: number): boolean {
    this.work += work;
    return this.search.spend(work);
  }
}
