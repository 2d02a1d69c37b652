import type { Meter } from "@filterplan/model";

/** Counts the work of one part of an algorithm, and passes it on. */
export class Tally implements Meter {
  work = 0;

  constructor(private readonly meter: Meter) {}

  spend(work: number): boolean {
    this.work += work;
    return this.meter.spend(work);
  }
}
