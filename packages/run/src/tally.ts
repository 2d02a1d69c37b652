import type { CheckedStep } from "./steps.js";

/** One call of a step in a profile. */
export interface Call {
  readonly seconds: number;
  readonly isWarm: boolean;
  /** How many items came out. */
  readonly outputs: number;
}

/** Sums over the calls of one step. */
export interface Totals {
  calls: number;
  outputs: number;
  warmCalls: number;
  warmSeconds: number;
}

/** The items with the same verdicts. An input that was split is shared equally among its pieces. */
export interface Group {
  readonly droppedBy: readonly string[];
  inputs: number;
  readonly totals: Map<string, Totals>;
}

export const noTotals = (): Totals => ({ calls: 0, outputs: 0, warmCalls: 0, warmSeconds: 0 });

/** Sums up a profile as it goes, so that its memory does not grow with the items. */
export class Tally {
  readonly groups = new Map<string, Group>();
  /** The time of each step's latest call, for a step that never got warm. */
  readonly latestSeconds = new Map<string, number>();
  /** The inputs, with each one that was split counted once for each piece. */
  pieces = 0;

  constructor(private readonly steps: readonly CheckedStep[]) {}

  /** Adds the calls that were made on one piece, and on what it came from. */
  add(calls: ReadonlyMap<string, Call>): void {
    const droppedBy = this.steps.filter(({ id }) => calls.get(id)?.outputs === 0).map(({ id }) => id);
    const key = JSON.stringify(droppedBy);
    const group = this.groups.get(key) ?? { droppedBy, inputs: 0, totals: new Map() };
    this.groups.set(key, group);
    const splits = [...calls].filter(([, { outputs }]) => outputs > 1);
    const shareOf = (among: typeof splits): number => among.reduce((share, [, { outputs }]) => share / outputs, 1);
    this.pieces++;
    group.inputs += shareOf(splits);
    for (const { id, required } of this.steps) {
      const call = calls.get(id);
      if (!call) continue;
      // A step is called for each piece of a flatMap that it requires. Of any other, the pieces share one call.
      const share = shareOf(splits.filter(([other]) => !required.has(other)));
      const warmCalls = call.isWarm ? share : 0;
      const part = { calls: share, outputs: share * call.outputs, warmCalls, warmSeconds: warmCalls * call.seconds };
      addTotals(group.totals, id, part);
      this.latestSeconds.set(id, call.seconds);
    }
  }
}

export function addTotals(totals: Map<string, Totals>, id: string, part: Totals): void {
  const sum = totals.get(id) ?? noTotals();
  for (const key of ["calls", "outputs", "warmCalls", "warmSeconds"] as const) sum[key] += part[key];
  totals.set(id, sum);
}

/** The groups as they would be if only the verdicts of some steps were known. */
export function mergeGroups(groups: Iterable<Group>, known: ReadonlySet<string>): Group[] {
  const merged = new Map<string, Group>();
  for (const group of groups) {
    const droppedBy = group.droppedBy.filter((id) => known.has(id));
    const key = JSON.stringify(droppedBy);
    const into = merged.get(key) ?? { droppedBy, inputs: 0, totals: new Map() };
    merged.set(key, into);
    into.inputs += group.inputs;
    for (const [id, part] of group.totals) addTotals(into.totals, id, part);
  }
  return [...merged.values()];
}
