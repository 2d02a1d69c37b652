/** Ways to combine work that pauses. */
import type { Meter, Search, Steps } from "@filterplan/model";

/** Whether nothing is left to look for. */
export function isClosed(search: Search): boolean {
  return search.logLowerBound >= search.cutoff;
}

/** Runs steps until they end, or until they have done this much work, which gives "out of work". */
export function* within<T>(work: number, meter: Meter, start: (meter: Meter) => Steps<T>): Steps<T | "out of work"> {
  let left = work;
  const steps = start({
    spend(amount) {
      left -= amount;
      return meter.spend(amount) || left < 0;
    },
  });
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (left < 0) return "out of work";
    yield;
  }
}

/** Runs steps until they end, which gives true, or until `stop` holds at a pause, which gives false. */
export function* until(stop: () => boolean, steps: Steps<unknown>): Steps<boolean> {
  while (!stop()) {
    if (steps.next().done) return true;
    yield;
  }
  return false;
}

/** Gives each process a slice in turn, until all have ended. One that is listed twice gets two. */
export function* interleave(processes: readonly Steps<unknown>[]): Steps<void> {
  for (let running = processes; running.length > 0; ) {
    for (const process of running) {
      if (process.next().done) running = running.filter((other) => other !== process);
      else yield;
    }
  }
}
