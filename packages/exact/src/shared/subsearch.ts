import type { Draft, Search, Verdict } from "@filterplan/model";

/** What a part of a search needs of the whole. */
export type Host = Pick<Search, "problem" | "best" | "cutoff" | "offer" | "raiseBound" | "spend">;

/** Keeps the work and the bound of one part of a search, and passes everything on. */
export class Subsearch implements Host {
  readonly problem: Host["problem"];
  work = 0;
  logBound = -Infinity;

  constructor(private readonly search: Host) {
    this.problem = search.problem;
  }

  get best(): Host["best"] {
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
