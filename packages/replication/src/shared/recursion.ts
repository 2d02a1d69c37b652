/** Recursion that can pause, and that is not limited by the depth of the call stack. */
import type { Steps } from "@filterplan/model";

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
