import { InputError, type Issue } from "../errors.js";
import type { StoppedBy } from "./result.js";
import type { Meter, Options, Steps } from "./types.js";

/** The work between two pauses: about 2 ms. */
const SLICE = 200_000;
const DEFAULT_SECONDS = 10;

/** The time, the work and the signal that limit a run. */
export class Budget implements Meter {
  private work = 0;
  private pauseAt: number;
  private readonly began = performance.now();
  private readonly timeLimit: number;
  private readonly workLimit: number;
  readonly signal: Options["signal"];

  constructor(options: Options) {
    checkOptions(options);
    this.workLimit = options.workLimit ?? Infinity;
    this.timeLimit = options.timeLimit ?? (options.workLimit === undefined ? DEFAULT_SECONDS : Infinity);
    this.signal = options.signal;
    this.pauseAt = Math.min(SLICE, this.workLimit);
  }

  spend(work: number): boolean {
    this.work += work;
    return this.work >= this.pauseAt;
  }

  /** Starts the next slice. */
  resume(): void {
    this.pauseAt = this.work + SLICE;
    if (this.work < this.workLimit) this.pauseAt = Math.min(this.pauseAt, this.workLimit);
  }

  /** The work done so far. */
  get spent(): number {
    return this.work;
  }

  seconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  secondsLeft(): number {
    return Math.max(0, this.timeLimit - this.seconds());
  }

  /** The limit that has been reached, if any. */
  reached(): StoppedBy | undefined {
    if (this.signal?.aborted) return "cancelled";
    if (this.work >= this.workLimit) return "work";
    return this.secondsLeft() === 0 ? "time" : undefined;
  }
}

function checkOptions({ seed = 0, timeLimit = 0, workLimit = 0, gap = 0 }: Options): void {
  const issues: Issue[] = [];
  if (!Number.isSafeInteger(seed)) issues.push({ path: ["seed"], message: `expected a whole number, not ${seed}` });
  const check = (key: string, value: number): void => {
    if (typeof value !== "number" || !(value >= 0)) {
      issues.push({ path: [key], message: `expected a number that is at least 0, not ${value}` });
    }
  };
  check("timeLimit", timeLimit);
  check("workLimit", workLimit);
  check("gap", gap);
  if (issues.length > 0) throw new InputError(issues);
}

/** A meter that never asks for a pause. */
export const unmetered: Meter = { spend: () => false };

/** Runs steps to their end, with no limit. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
