/** About a quarter of a second of work. */
const FIRST_BREAK = 2.5e7;

/**
 * When to stop the solver so that a signal can arrive. HiGHS blocks the thread and cannot resume, so a break costs it
 * its search tree, though not its best plan. Each break therefore comes three times as late as the one before, and
 * there are none unless the search can be cancelled.
 */
export class Breaks {
  private allowance: number;

  constructor(cancellable: boolean) {
    this.allowance = cancellable ? FIRST_BREAK : Infinity;
  }

  /** For one run of the solver: a function that gets the work done, and says whether a break is due. */
  nextRun(): (work: number) => boolean {
    let left = this.allowance;
    return (work) => {
      if (left > 0 && left <= work) this.allowance *= 3;
      left -= work;
      return left <= 0;
    };
  }
}

/** Lets timers and signals through. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
