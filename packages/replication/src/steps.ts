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

/** What work yields when it pauses. */
type Pause = Steps<never> extends Generator<infer Yielded> ? Yielded : never;

/** A recursive procedure. It calls itself through {@link recurse}, and yields nothing to pause. */
export interface Call<T> extends Generator<Call<T> | Pause, T, void> {}

/** Has {@link descend} make a call, and gives its result. */
export function* recurse<T>(call: Call<T>): Call<T> {
  return (yield call) as T;
}

/** Makes a recursive call on a stack of its own, which can be as deep as there are services. */
export function* descend<T>(root: Call<T>): Steps<T> {
  const stack = [root];
  for (let result: T | undefined; ; ) {
    const step = stack[stack.length - 1].next(result as undefined);
    if (step.done) {
      result = step.value;
      stack.pop();
      if (stack.length === 0) return result;
    } else if (step.value) stack.push(step.value);
    else yield;
  }
}
